// The second starter project in its window.

#include "helpers/program.hpp"
#include "window/viewer/desktop.hpp"

namespace rastrum::test {
namespace {

/// The starter with its sun at rest, so that it shows its first frame until it is played with.
struct RestingStarter {
    RestingStarter() {
        desktop.launch(shell_quoted(RASTRUM_STARTER_VIEWER), "Viewer");
        desktop.act("key ctrl+Right");
        desktop.check_shows(first);
    }

    /// Gives the picture that these commands for xdotool lead to, once the screen has it too.
    Image after(const std::string& commands) {
        desktop.act(commands + " key F12");
        const std::string file = "viewer-" + std::to_string(++screenshots) + ".png";
        REQUIRE(eventually([&] { return desktop.output().ends_with(file + '\n'); }));
        Image picture = Image::load(desktop.folder() / file);
        desktop.check_shows(picture);
        return picture;
    }

    Desktop desktop;
    Image first = Image::load(RASTRUM_GOLDEN_FOLDER "/arch.png");
    int screenshots = 0;
};

TEST_CASE("the starter follows the mouse, the keys and its window's size" * needs_display()) {
    RestingStarter starter;
    const Image& first = starter.first;
    CHECK(starter.after("mousemove 300 200 mousedown 1 mousemove 350 200") != first);
    CHECK(starter.after("mousemove 300 200 mouseup 1") == first);
    CHECK(starter.after("key ctrl+Down ctrl+shift+Left") != first);
    CHECK(starter.after("key ctrl+shift+Right") == first);

    const Image zoomed = starter.after("click 4");
    CHECK(zoomed != first);
    starter.desktop.act("keydown Left");
    CHECK(eventually([&] { return starter.desktop.screen({}, {640, 480}) != zoomed; }));
    CHECK(starter.after("keyup Left") != zoomed);

    starter.desktop.act("windowsize $window 560 240");
    CHECK(eventually([&] { return starter.after("").width() == 300; }));
    CHECK(starter.after("").height() == 200);

    starter.desktop.act("key Escape");
    REQUIRE(eventually([&] { return starter.desktop.program().exit_status().has_value(); }));
    CHECK(starter.desktop.program().exit_status() == 0);
}

TEST_CASE("the starter has the inspection keys" * needs_display()) {
    RestingStarter starter;
    // A pause holds the sun, and a step moves it; the views need the reference back end, so the
    // window is made small for them.
    const Image paused = starter.after("key F5 ctrl+Right");
    CHECK(starter.after("mousemove 10 10") == paused);
    CHECK(starter.after("key F6 F6 F6") != paused);
    starter.desktop.act("windowsize $window 420 160");
    CHECK(eventually([&] { return starter.after("").width() == 160; }));

    const Image shaded = starter.after("");
    const Image wireframe = starter.after("key F8");
    CHECK(std::ranges::count(wireframe.pixels(), Rgba8{124, 196, 255, 255}) > 500);
    const Rgba8 depth = starter.after("key F8").at(80, 32);
    CHECK((depth.r == depth.g && depth.g == depth.b));
    CHECK(starter.after("key F8").at(80, 115) == Rgba8{38, 70, 140, 255});
    CHECK(starter.after("key F8") == shaded);

    starter.desktop.act("mousemove 80 32 key F9");
    CHECK(
        eventually([&] { return contains(starter.desktop.output(), "fragment shader Daylight"); }));
    CHECK(contains(starter.desktop.output(), "pixel 80,32 of 160x120"));
}

}  // namespace
}  // namespace rastrum::test
