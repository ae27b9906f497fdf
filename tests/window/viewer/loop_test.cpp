// A window that the test opens itself, and whose loop it runs.

#include <internal/file.hpp>
#include <rastrum/window.hpp>
#include <set>

#include "helpers/errors.hpp"
#include "window/environment.hpp"
#include "window/viewer/desktop.hpp"

namespace rastrum::test {
namespace {

using window::Button, window::Key, window::Option;

constexpr Rgba8 loop_red{255, 0, 0, 255};

struct RunningLoop {
    explicit RunningLoop(const window::WindowSettings& settings) : window(device, settings) {
        window.settings().wants_frame = [] { return true; };  // or a failing test would hang
        desktop.find_window(settings.title);
    }

    /// Runs frames until the condition holds in one.
    [[nodiscard]] bool reaches(const std::function<bool()>& condition) {
        return eventually([&] {
            REQUIRE(window.next_frame());
            draw();
            return condition();
        });
    }

    /// Returns once the loop has seen the result of these commands for xdotool.
    void act(const std::string& commands) {
        desktop.act(commands + " key F11");
        REQUIRE(reaches([&] { return window.input().pressed(Key::f11); }));
    }

    [[nodiscard]] Rgba8 pixel(glm::ivec2 at) const { return desktop.screen(at, {1, 1}).at(0, 0); }

    Desktop desktop;
    OnDisplay on_display{desktop.name()};
    Device device;
    window::Window window;
    std::function<void()> draw = [this] {
        window.show([](const Framebuffer& frame) { frame.clear({.color = {1, 0, 0, 1}}); });
    };
};

TEST_CASE("a loop gets the keys, the mouse and the size" * needs_display()) {
    RunningLoop loop{{.size = {200, 100}}};
    const window::Input& input = loop.window.input();
    CHECK(loop.window.size() == glm::ivec2{200, 100});
    CHECK_ERROR(window::Window{loop.device}, "one at a time");

    loop.act("keydown w keydown shift mousemove 30 40 mousedown 3 mousemove 500 45");
    CHECK((input.held(Key::w) && input.held(Key::shift) && input.held(Button::right)));
    CHECK(input.mouse() == glm::vec2{500, 45});
    loop.act("keyup shift key F1 keyup w mousemove 30 40 mouseup 3");
    CHECK_FALSE((input.held(Key::w) || input.held(Key::shift) || input.held(Button::right)));

    loop.desktop.act("windowsize $window 333 262");
    CHECK(loop.reaches([&] { return loop.pixel({332, 221}) == loop_red; }));
    CHECK(loop.window.size() == glm::ivec2{333, 222});
}

TEST_CASE("a framebuffer of a fixed size is scaled, and the mouse with it" * needs_display()) {
    RunningLoop loop{{.size = {300, 100}}};
    const Framebuffer frame = loop.device.framebuffer(2, 1);
    loop.draw = [&] {
        loop.window.show({frame, [&] { frame.clear({{1, 0, 0, 1}, 1, 0, Rect{1, 0, 1, 1}}); }});
    };
    CHECK(loop.reaches([&] { return loop.pixel({150, 0}) == loop_red; }));
    CHECK(loop.pixel({249, 99}) == loop_red);
    CHECK(loop.pixel({149, 0}) != loop_red);
    CHECK(loop.pixel({250, 0}) != loop_red);
    loop.act("mousemove 200 25");
    CHECK(loop.window.input().mouse() == glm::vec2{1.5f, 0.25f});
}

TEST_CASE("an option's value is typed, edited, dropped or refused" * needs_display()) {
    RunningLoop loop{{.size = {100, 100},
                      .sidebar = {.options = {Option::text("name", "old", ""),
                                              Option::number("size", 1, 0, 10, "")}}}};
    const window::Options& options = loop.window.options();
    // The last command's key says that the loop has come that far, and a field would swallow it.
    const auto edit = [&](const std::string& opening, const std::string& keys) {
        const glm::ivec2 row =
            options.text("name") == "old" ? glm::ivec2{348, 20} : glm::ivec2{348, 36};
        REQUIRE(loop.reaches([&] { return loop.pixel({0, 0}) == loop_red; }));
        loop.desktop.act(opening);
        REQUIRE(loop.reaches([&] { return loop.pixel(row) == Rgba8{14, 15, 18, 255}; }));
        loop.act("key " + keys);
        REQUIRE(loop.reaches([&] { return loop.pixel(row) != Rgba8{14, 15, 18, 255}; }));
    };
    edit("mousemove 300 20 click 1", "x Escape");
    CHECK(options.text("name") == "old");
    edit("key ctrl+Right", "a b c d Left BackSpace Home Delete End space z Return");
    CHECK(options.text("name") == "bd z");
    edit("key ctrl+Down ctrl+Return", "2 5 Return Left period Return");
    CHECK(options.number("size") == 2.5f);
    CHECK_FALSE(loop.window.input().held(Key::left));
}

/// The status bar's second line, which is the same from frame to frame.
Image hints_at(int dots_per_inch) {
    const int scale = dots_per_inch / 96;
    const ScratchFolder folder;
    write_file(folder / "resources", "Xft.dpi: " + std::to_string(dots_per_inch) + '\n');
    const Variable resources{"XENVIRONMENT", folder / "resources"};
    RunningLoop loop{{.size = {300, 100}}};
    CHECK(loop.window.size() == scale * glm::ivec2{300, 100});
    REQUIRE(loop.reaches([&] { return loop.pixel({0, scale * 140 - 1}) != Rgba8{0, 0, 0, 255}; }));
    return loop.desktop.screen(scale * glm::ivec2{0, 120}, scale * glm::ivec2{300, 16});
}

std::size_t shades_in(const Image& picture) {
    std::set<int> reds;
    for (const Rgba8 pixel : picture.pixels()) reds.insert(pixel.r);
    return reds.size();
}

bool has_doubled_pixels(const Image& picture) {
    for (int row = 0; row < picture.height(); ++row) {
        for (int column = 0; column < picture.width(); ++column) {
            if (picture.at(column, row) != picture.at(column & ~1, row & ~1)) return false;
        }
    }
    return true;
}

const std::filesystem::path known_font = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

TEST_CASE("text is smooth, and has the screen's own pixels on a dense one" *
          doctest::skip(lacks_virtual_display() || !exists(known_font))) {
    const Variable usual_places{"XDG_DATA_DIRS", ""};
    CHECK(shades_in(hints_at(96)) > 20);
    CHECK_FALSE(has_doubled_pixels(hints_at(192)));
}

TEST_CASE("without a sound font, the stroke font stands in" * needs_display()) {
    const ScratchFolder shared;
    create_folder(shared / "fonts");
    std::vector<std::byte> font;
    if (exists(known_font)) font = read_file(known_font);
    write_file(shared / "fonts/DejaVuSans.ttf", std::span{font}.first(font.size() / 4));
    const Variable system_places{"XDG_DATA_DIRS", shared.path()};
    const Variable own_place{"XDG_DATA_HOME", shared.path()};

    const Image hints = hints_at(192);
    CHECK(shades_in(hints) == 2);
    CHECK(has_doubled_pixels(hints));
}

}  // namespace
}  // namespace rastrum::test
