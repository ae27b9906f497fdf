#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("culling goes by the winding in the window, counterclockwise in front") {
    const Target target{device};
    Corners corners = target.box({0, 0}, {4, 8});
    const Corners clockwise = target.box({8, 0}, {4, 8});
    corners.insert(corners.end(), clockwise.begin(), clockwise.end());
    const std::string left = only({0, 0, 4, 8});
    const std::string right = only({4, 0, 4, 8});

    CHECK(target.hits(corners) == all_once());
    CHECK(target.hits(corners, {.cull = Cull::back}) == left);
    CHECK(target.hits(corners, {.cull = Cull::front}) == right);
    CHECK(target.hits(corners, {.cull = Cull::front_and_back}) == no_hits());
    CHECK(target.hits(corners, {.cull = Cull::back, .front_face = Winding::clockwise}) == right);

    target.draw(corners, {}, Show{Show::facing});
    CHECK(target.color(1, 1) == white);
    CHECK(target.color(6, 1) == transparent);
    target.draw(corners, {.front_face = Winding::clockwise}, Show{Show::facing});
    CHECK(target.color(1, 1) == transparent);
    CHECK(target.color(6, 1) == white);
}

TEST_ON_EVERY_BACKEND("a triangle without area draws nothing, even through pixel centers") {
    const Target target{device};
    CHECK(target.hits(target.path({{0.5f, 0.5f}, {3.5f, 3.5f}, {7.5f, 7.5f}})) == no_hits());
    CHECK(target.hits(target.path({{0.5f, 0.5f}, {0.5f, 7.5f}, {0.5f, 7.5f}})) == no_hits());
}

TEST_ON_CPU_BACKENDS("points and lines are never culled, and always face front") {
    const Target target{device};
    for (const Mode mode : {Mode::points, Mode::lines}) {
        target.frame.clear();
        target.draw(target.path({{5.5f, 1.5f}, {1.5f, 1.5f}}),
                    {.mode = mode, .cull = Cull::front_and_back, .front_face = Winding::clockwise},
                    Show{Show::facing});
        CHECK(target.color(5, 1) == white);
    }
}

}  // namespace
}  // namespace rastrum::test
