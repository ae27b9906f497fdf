// A window's loop where there is no display.

#include <rastrum/window.hpp>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"
#include "window/environment.hpp"

namespace rastrum::test {
namespace {

namespace fs = std::filesystem;
using window::Window;

int files_in(const fs::path& folder) {
    return static_cast<int>(std::distance(fs::directory_iterator{folder}, {}));
}

/// The manual's first example.
void show_a_changing_color() {
    window::Window window{Device{}, {.title = "Pulse", .size = {320, 240}}};
    while (window.next_frame()) {
        const float red = glm::fract(static_cast<float>(window.time()));
        const float blue = window.input().held(window::Key::space) ? 1 : 0;
        window.show([&](const Framebuffer& frame) { frame.clear({.color = {red, 0, blue, 1}}); });
    }
}

TEST_CASE("without a display a loop writes its first frame, and RASTRUM_FRAMES asks for more") {
    const OnDisplay nowhere;
    const ScratchFolder folder;
    const fs::path before = fs::current_path();
    fs::current_path(folder.path());
    show_a_changing_color();
    CHECK(files_in(".") == 1);
    const Variable frames{"RASTRUM_FRAMES", "13"};
    show_a_changing_color();
    fs::current_path(before);

    CHECK(files_in(folder.path()) == 13);
    CHECK(Image::load(folder / "pulse-0000.png") == Image{320, 240, {0, 0, 0, 255}});
    CHECK(Image::load(folder / "pulse-0012.png") == Image{320, 240, {51, 0, 0, 255}});
}

TEST_CASE("written frames are equal steps apart, but for a pause, and end when the window closes") {
    const OnDisplay nowhere;
    const Variable frames{"RASTRUM_FRAMES", "100"};
    Window window{Device{}, {.step_seconds = 0.25}};
    std::vector<std::pair<double, float>> times;
    while (window.next_frame()) {
        times.emplace_back(window.time(), window.time_step());
        window.set_paused(times.size() == 2);
        if (times.size() == 4) window.set_time(10);
        if (times.size() == 5) window.close();
    }
    CHECK(times == decltype(times){{0, 0}, {.25, .25}, {.25, 0}, {.5, .25}, {10.25, .25}});
    CHECK_FALSE(window.next_frame());
}

TEST_CASE("a frame is written opaque, in the folder, under a harmless name") {
    const OnDisplay nowhere;
    const ScratchFolder folder;
    const Device device;
    const Framebuffer own = device.framebuffer(3, 2);
    Window window{device, {.title = "../My: Game", .folder = folder / "new"}};
    while (window.next_frame()) window.show({own, [&] { own.clear({.color = {1, 0, 0, 0}}); }});
    CHECK(Image::load(folder / "new/my--game-0000.png") == Image{3, 2, {255, 0, 0, 255}});
}

TEST_CASE("the window's framebuffer keeps its picture until its size or its options change") {
    const OnDisplay nowhere;
    std::vector<int> reds;
    const auto note = [&](const fs::path&, const Image& saved) {
        reds.push_back(saved.at(0, 0).r);
    };
    Window window{Device{}, {.size = {4, 4}, .frames_without_display = 3, .save = note}};
    while (window.next_frame()) {
        if (reds.size() == 2) window.settings().framebuffer.samples = 4;
        window.show([&](const Framebuffer& frame) {
            if (reds.empty()) frame.clear({.color = {1, 0, 0, 1}});
        });
    }
    CHECK(reds == std::vector{255, 255, 0});
}

TEST_CASE("a window that is misused says how") {
    const OnDisplay nowhere;
    const Device device;
    CHECK_ERROR(Window(device, {.size = {0, 600}}), "size is 0x600");
    CHECK_ERROR(Window(device, {.step_seconds = 0}), "step_seconds is 0");
    CHECK_ERROR(Window(device, {.frames_without_display = 0}), "window");
    for (const char* count : {"0", "1.5", "many", "1e9"}) {
        const Variable frames{"RASTRUM_FRAMES", count};
        CHECK_ERROR(Window{device}, "RASTRUM_FRAMES is");
    }

    CHECK_ERROR(window::Option::choice("side", {}, ""), "side has no choices");
    Window window{device, {.sidebar = {.options = {window::Option::flag("lit", true, "")}}}};
    CHECK_ERROR(window.options().number("lit"), "lit is 'on', not a number");
    const auto nothing = [] {};
    const window::Picture small{device.framebuffer(1, 1), nothing};
    CHECK_ERROR(window.show(small), "after next_frame");
    REQUIRE(window.next_frame());
    CHECK_ERROR(window.show(window::Picture{}), "needs a framebuffer");
    CHECK_ERROR(window.show(small, {device.framebuffer(2, 1), nothing}), "of one size");
}

}  // namespace
}  // namespace rastrum::test
