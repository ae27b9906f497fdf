#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("the viewport places and scales normalized device coordinates") {
    const Target target{device};
    const Corners upper_right = target.box({4, 4}, {8, 8});
    CHECK(target.hits(upper_right) == only({4, 4, 4, 4}));
    CHECK(target.hits(upper_right, {.viewport = Rect{1, 2, 6, 4}}) == only({4, 4, 3, 2}));
    CHECK(target.hits(upper_right, {.viewport = Rect{-10, -2, 12, 16}}) == only({0, 6, 2, 2}));
    CHECK(target.hits(upper_right, {.viewport = Rect{2, 2, 0, 0}}) == no_hits());
}

TEST_ON_EVERY_BACKEND("triangles never leave the viewport") {
    const Target target{device, 16, 16};
    CHECK(target.hits({{{-1, -1, 0, 1}}, {{3, -1, 0, 1}}, {{-1, 3, 0, 1}}},
                      {.viewport = Rect{4, 4, 8, 8}}) == only({4, 4, 8, 8}, 16, 16));
    target.frame.clear({.color = blue});
    CHECK(target.count(blue) == 256);
}

TEST_ON_EVERY_BACKEND("points and wide lines are cut at the viewport") {
    const Target target{device};
    const Rect viewport{2, 2, 4, 4};
    CHECK(target.hits({{{0, 0, 0, 1}, white, 8}}, {.mode = Mode::points, .viewport = viewport}) ==
          only(viewport));
    if (device.backend() == Backend::opengl) return;  // which may let a line's width spill over
    CHECK(target.hits({{{-0.75f, 0.25f, 0, 1}}, {{0.75f, 0.25f, 0, 1}}},
                      {.mode = Mode::lines, .viewport = viewport, .line_width = 7}) ==
          only({2, 2, 3, 4}));
}

TEST_ON_EVERY_BACKEND("the depth range maps z linearly, and is itself clamped to [0, 1]") {
    const Target target{device};
    const auto depth_in = [&](DepthRange range) {
        target.fill(white, {.depth_range = range, .depth = DepthTest{Compare::always}}, 0.25f);
        return target.depth(3, 3);
    };
    CHECK(depth_in({}) == about(0.25f));
    CHECK(depth_in({0.5f, 0.75f}) == about(0.5625f));
    CHECK(depth_in({0.75f, 0.25f}) == about(0.625f));
    CHECK(depth_in({-3, 7}) == about(0.25f));
    CHECK(depth_in({0.3f, 0.3f}) == about(0.3f));
}

}  // namespace
}  // namespace rastrum::test
