// What `rastrum view` does when it cannot open a window. The window itself is in
// tests/window/viewer.

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("view without a display points to render") {
    const std::string headless = "env -u DISPLAY -u WAYLAND_DISPLAY -u SDL_VIDEODRIVER ";
    check_refused(run_shell(headless + "rastrum view"), "`rastrum render`");
    check_refused(run_shell(headless + "DISPLAY=unusable rastrum view guide/hello-cube"),
                  "`rastrum render`");
}

TEST_CASE("the program is not linked to SDL2, which would slow the start of every command") {
    const Outcome libraries = run_shell("ldd \"$(command -v rastrum)\"");
    REQUIRE(libraries.status == 0);
    CHECK_FALSE(contains(libraries.out, "SDL"));
}

}  // namespace
}  // namespace rastrum::test
