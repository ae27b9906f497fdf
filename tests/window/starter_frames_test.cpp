// The second starter project where there is no display. Its window is in viewer/starter_test.cpp.
#ifdef RASTRUM_STARTER_VIEWER

#include <internal/file.hpp>
#include <rastrum/doctest.hpp>

#include "helpers/program.hpp"
#include "window/environment.hpp"

namespace rastrum::test {
namespace {

const std::string starter_viewer = shell_quoted(RASTRUM_STARTER_VIEWER);

TEST_CASE("the starter writes the same frames by itself as for a rastrum command") {
    const OnDisplay nowhere;
    const ScratchFolder folder;
    const Outcome alone = run_shell_in(folder, starter_viewer);
    CHECK(alone.status == 0);
    CHECK(contains(alone.err, "writing 1 frame instead, from 'viewer-0000.png'"));
    const Image first = Image::load(folder / "viewer-0000.png");
    CHECK_GOLDEN(first, "arch");

    CHECK(run_shell_in(folder, "RASTRUM_FRAMES=4 " + starter_viewer).err.empty());
    REQUIRE(file_names_in(folder.path()).size() == 4);
    const Image fourth = Image::load(folder / "viewer-0003.png");
    CHECK(fourth != first);

    if (is_windows) return;  // the command launches no programs there
    const Outcome traced =
        run_shell_in(folder, "rastrum trace --pixel 320,130 --frame 3 -- " + starter_viewer);
    const Rgba8 color = fourth.at(320, 130);
    CHECK(contains(traced.out, "fragment shader Daylight"));
    CHECK(contains(traced.out, "color " + std::to_string(color.r) + ' ' + std::to_string(color.g) +
                                   ' ' + std::to_string(color.b)));
    CHECK(file_names_in(folder.path()).size() == 4);

#if RASTRUM_HAS_EXEC
    run_shell_in(folder, "timeout 60 rastrum exec --frames 3:3 -o taken.png -- " + starter_viewer);
    CHECK(Image::load(folder / "taken.png") == fourth);
#endif
}

TEST_CASE("the starter shows the model that it is given, and names one that it cannot read") {
    const OnDisplay nowhere;
    const ScratchFolder folder;
    write_file(folder / "green.obj", "v -9 0 0 0 1 0\nv 9 0 0 0 1 0\nv 0 20 0 0 1 0\nf 1 2 3\n");
    REQUIRE(run_shell_in(folder, starter_viewer + " green.obj").status == 0);
    const Rgba8 middle = Image::load(folder / "viewer-0000.png").at(320, 240);
    CHECK((middle.r == 0 && middle.g > 100 && middle.b == 0));

    const Outcome missing = run_shell_in(folder, starter_viewer + " missing.obj");
    CHECK(missing.status == 1);
    CHECK(contains(missing.err, "missing.obj"));
}

}  // namespace
}  // namespace rastrum::test

#endif
