// Each test compares the X server's screen, byte for byte, with what the scene draws off screen
// after the same input.

#include <internal/file.hpp>
#include <rastrum/comparison.hpp>
#include <rastrum/debug.hpp>

#include "helpers/program.hpp"
#include "kit/scene/catalog.hpp"
#include "kit/scene/player.hpp"
#include "window/viewer/desktop.hpp"

namespace rastrum::test {
namespace {

using window::Key, kit::Script;

const kit::SceneInfo& scene_named(std::string_view id) { return kit::Catalog::registered().at(id); }

Image after(std::string_view id, const Script& script, const kit::PlaySettings& settings = {},
            double time = 0, Backend backend = Backend::tiled) {
    kit::SceneInfo scene = scene_named(id);
    scene.script = script;
    Device device{backend};
    return kit::Player{device, scene, settings}.picture(time);
}

Image still(std::string_view id) {
    Device device;
    return kit::render_still(device, scene_named(id));
}

bool has_opengl() try {
    return Device{Backend::opengl}.backend() == Backend::opengl;
} catch (const Error&) {
    return false;
}

TEST_CASE("a key and a drag change the picture as a script does" * needs_display()) {
    Desktop desktop{"notes/cube-lit"};
    const Image start = after("notes/cube-lit", {});
    const Image turned = after("notes/cube-lit", Script{}.press(Key::right, 3).press(Key::up));
    REQUIRE(start != turned);
    desktop.check_shows(start);
    desktop.act("key Right Right Right Up");
    desktop.check_shows(turned);
    desktop.act("key F4");
    desktop.check_shows(start);

    const auto comes_to = [&](const std::string& id) {
        return eventually(
            [&] { return desktop.act("getwindowname $window") == id + " - Rastrum\n"; });
    };
    desktop.act("key F3 F3 F3");
    CHECK(comes_to("notes/cube-with-rotator--dragged"));
    desktop.act("key F2");
    CHECK(comes_to("notes/cube-with-rotator"));
    desktop.check_shows(still("notes/cube-with-rotator"));
    desktop.act("mousemove 200 320 mousedown 1 mousemove 480 240 mouseup 1");
    desktop.check_shows(still("notes/cube-with-rotator--dragged"));

    desktop.act("key Escape");
    REQUIRE(eventually([&] { return desktop.program().exit_status().has_value(); }));
    CHECK(desktop.program().exit_status() == 0);
}

TEST_CASE("the picture follows the window's size, and a drag follows the picture's" *
          needs_display()) {
    Desktop desktop{"notes/cube-with-rotator"};
    const kit::PlaySettings half{.size = glm::ivec2{300, 300}};
    desktop.check_shows(still("notes/cube-with-rotator"));
    desktop.act("windowsize $window 560 440");
    desktop.check_shows(after("notes/cube-with-rotator", {}, half), {0, 50});
    desktop.act("mousemove 100 210 mousedown 1 mousemove 240 170 mouseup 1");
    desktop.check_shows(
        after("notes/cube-with-rotator", Script{}.drag({200, 320}, {480, 240}), half), {0, 50});
}

TEST_CASE("time runs, pauses and steps, and a held key acts at each step" * needs_display()) {
    const std::string id = "lessons/09-stars";
    Desktop desktop{id + " --time 0.5"};
    desktop.check_shows(after(id, {}, {}, 0.5));
    desktop.act("keydown Up key F6 F6 keyup Up key F6");
    const Image stepped = after(id, Script{}.at(30.5 / 60).hold(Key::up, 2.0 / 60), {}, 33.0 / 60);
    desktop.check_shows(stepped);

    desktop.act("key F5");
    CHECK(eventually([&] {
        return !compare(stepped, desktop.screen({0, 0}, {500, 500}), {.ignore_alpha = true})
                    .matches();
    }));
    desktop.act("key F10");
    desktop.check_shows(still(id));
}

TEST_CASE("keys and clicks change options" * needs_display()) {
    const std::string id = "lessons/08-blending";
    const auto with = [&](std::vector<std::string> set) {
        return after(id, {}, {.set = std::move(set)});
    };
    Desktop desktop{id + " --time 0 --set alpha=0.25"};
    desktop.check_shows(with({"alpha=0.25"}));
    desktop.act("key ctrl+Down ctrl+shift+Right ctrl+Left");
    desktop.check_shows(with({"alpha=0.34"}));
    desktop.act("key ctrl+Up ctrl+Right");
    desktop.check_shows(with({"blending=off"}));

    // The chosen row, that of blending, is the only one with a background of its own.
    const Image margin = desktop.screen({507, 0}, {1, 500});
    const auto row = std::ranges::find_if(margin.pixels(),
                                          [&](Rgba8 pixel) { return pixel != margin.at(0, 0); });
    REQUIRE(row != margin.pixels().end());
    desktop.act("mousemove 740 " + std::to_string(row - margin.pixels().begin() + 5) + " click 1");
    desktop.check_shows(with({"alpha=0.34"}));
}

TEST_CASE("another back end takes over all the input so far" * needs_display()) {
    const std::string id = "notes/cube-lit";
    const kit::PlaySettings small{.size = glm::ivec2{300, 440}};
    Desktop desktop{id + " --time 0 --size 300x440"};
    Script script = Script{}.press(Key::left, 2);
    desktop.act("key Left Left");
    desktop.check_shows(after(id, script, small));
    desktop.act("key F7 Down");
    desktop.check_shows(after(id, script.press(Key::down), small, 0, Backend::reference));

    if (!has_opengl()) {
        MESSAGE("there is no OpenGL here: only checking that the window goes on without it");
        desktop.act("key F7 F7 F7 Left");
        desktop.check_shows(after(id, script.press(Key::left), small));
        return;
    }
    desktop.act("key F7 Left");
    const Image opengl = after(id, script.press(Key::left), small, 0, Backend::opengl);
    const Image tiled = after(id, script, small);
    desktop.check_shows(opengl);
    desktop.act("key F7");
    desktop.check_shows(tiled);
    desktop.check_shows(opengl, {304, 0});
    desktop.check_shows(difference_image(tiled, opengl, Tolerance::other_renderer()), {608, 0});
}

TEST_CASE("the debugging views and a pixel's history are the library's" * needs_display()) {
    const std::string id = "lessons/04-pyramid-and-cube";
    Device device;
    kit::Player player{device, scene_named(id)};
    const Image shaded = player.picture(1);
    const auto draw = [&] { player.draw(); };

    Desktop desktop{id + " --time 1"};
    for (const auto view : {debug::View::wireframe, debug::View::depth, debug::View::overdraw}) {
        desktop.act("key F8");
        desktop.check_shows(debug::render_view(player.frame(), view, draw));
    }
    desktop.act("key F8");
    desktop.check_shows(shaded);

    const std::string history =
        debug::to_text(debug::trace_pixel(player.frame(), {360, 240}, draw));
    const auto covered = [&] { return desktop.screen({0, 0}, {500, 500}) != shaded; };
    for (const char* keys : {"mousemove 360 240 key F9", "key F1"}) {
        desktop.act(keys);
        CHECK(eventually(covered));
        desktop.act("key Escape");
        desktop.check_shows(shaded);
    }
    CHECK(desktop.output() == history);
}

TEST_CASE("a screenshot is the picture alone, and never replaces a file" * needs_display()) {
    Desktop desktop{"lessons/02-color -o shots"};
    desktop.act("key F12 F12");
    const std::string names = "shots/lessons-02-color-1.png\nshots/lessons-02-color-2.png\n";
    REQUIRE(eventually([&] { return desktop.output() == names; }));
    CHECK(Image::load(desktop.folder() / "shots/lessons-02-color-1.png") ==
          still("lessons/02-color"));
}

TEST_CASE("wrong settings are refused before a window opens" * needs_display()) {
    check_refused(run_program({"view", "notes/cube-lot"}), "did you mean notes/cube-lit?");
    check_refused(run_program({"view", "notes/cube-lit", "--set", "lens=wide"}), "projection");
}

TEST_CASE("a shader is shown anew when it is saved, and a fault is shown over the last good one" *
          doctest::skip(lacks_virtual_display() || !RASTRUM_HAS_COMPILER)) {
    const ScratchFolder folder;
    const auto save = [&](const std::string& color) {
        write_file(folder / "a.frag",
                   "uniform vec2 u_mouse;\nvoid main() { gl_FragColor = vec4(" + color + "); }");
    };
    const auto plain = [](Rgba8 color, int height = 512) { return Image{512, height, color}; };
    save("not yet");
    Desktop desktop{shell_quoted((folder / "a.frag").native()) + " 2>" +
                    shell_quoted((folder / "log").native())};
    save("1, 0, 0, 1");
    desktop.check_shows(plain({255, 0, 0, 255}));
    desktop.act("mousemove 51 410");
    save("u_mouse / 255., 0, 1");
    desktop.check_shows(plain({51, 102, 0, 255}));

    save("misspelled");
    CHECK(eventually([&] { return desktop.screen({}, {1, 1}).at(0, 0).r != 51; }));
    desktop.check_shows(plain({51, 102, 0, 255}, 400), {0, 112});
    CHECK(contains(text_of(folder / "log"), "misspelled"));
    save("0, 0, 1, 1");
    desktop.check_shows(plain({0, 0, 255, 255}));
}

TEST_CASE("a uniform's value can be typed, and a wrong one corrected" *
          doctest::skip(lacks_virtual_display() || !RASTRUM_HAS_COMPILER)) {
    const ScratchFolder folder;
    write_file(folder / "a.frag", "uniform vec3 tint;\nvoid main() { gl_FragColor.rgb = tint; }");
    Desktop desktop{shell_quoted((folder / "a.frag").native()) + " --set tint=1,0,0 2>" +
                    shell_quoted((folder / "log").native())};
    const auto type = [&](const std::string& text) {
        const Image sidebar = desktop.screen({512, 0}, {260, 512});
        desktop.act("key ctrl+Return");
        REQUIRE(eventually([&] { return desktop.screen({512, 0}, {260, 512}) != sidebar; }));
        desktop.act("type " + text);
        desktop.act("key Return");
    };
    desktop.check_shows({512, 512, {255, 0, 0, 255}});
    type("green");
    CHECK(eventually([&] { return desktop.screen({}, {1, 1}).at(0, 0).r != 255; }));
    CHECK(contains(text_of(folder / "log"), "'green' is not a number"));
    type("0,1,0");
    desktop.check_shows({512, 512, {0, 255, 0, 255}});
}

}  // namespace
}  // namespace rastrum::test
