#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

/// From w = 1, depth 0 and black on the left to w = 3, depth 1 and red on the right.
Corners receding(Corners corners) {
    for (Corner<float>& corner : corners) {
        const bool right = corner.position.x > 0;
        corner.position.z = right ? 1 : -1;
        corner.position *= right ? 3.f : 1.f;
        corner.color = right ? red : black;
    }
    return corners;
}

TEST_ON_EVERY_BACKEND("varyings are interpolated with perspective, and depth without") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(receding(target.box({0, 0}, {8, 8})), {.depth = DepthTest::less});
    // At a share b of the way across, red is (b / 3) / (1 - b + b / 3).
    CHECK(target.color(1, 4).r == about(1 / 14.f));
    CHECK(target.color(5, 2).r == about(11 / 26.f));
    CHECK(target.depth(1, 4) == about(3 / 16.f));
    CHECK(target.depth(5, 2) == about(11 / 16.f));
}

TEST_ON_EVERY_BACKEND("a fragment's coordinate is its center, its depth and 1 / w") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(receding(target.box({0, 0}, {8, 8})), {}, Show{Show::coord});
    CHECK(target.color(1, 4) == about({1.5f, 4.5f, 3 / 16.f, 7 / 8.f}));
    target.draw({{{0.25f, 0.25f, 1, 2}}}, {.mode = Mode::points}, Show{Show::coord});
    CHECK(target.color(4, 4) == about({4.5f, 4.5f, 0.75f, 0.5f}));
}

TEST_ON_EVERY_BACKEND("a triangle's varyings are weighted by the areas opposite its vertices") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw({target.at(0, 0, red), target.at(8, 0, green), target.at(0, 8, blue)});
    CHECK(target.color(2, 1) == about({8 / 16.f, 5 / 16.f, 3 / 16.f, 1}));
}

TEST_ON_EVERY_BACKEND("a line's varyings are interpolated with perspective") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(receding(target.path({{0, 2.5f}, {8, 2.5f}})), {.mode = Mode::lines});
    CHECK(target.color(1, 2).r == about(1 / 14.f));
    CHECK(target.color(5, 2).r == about(11 / 26.f));
}

TEST_ON_EVERY_BACKEND("a line's varyings follow its major axis alone") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw({target.at(0.5f, 0.5f, black), target.at(6.5f, 2.5f, red)}, {.mode = Mode::lines});
    CHECK(target.color(1, 0).r == about(1 / 6.f));  // projecting the center would give 0.15
    target.draw({target.at(0.5f, 0.5f, black), target.at(2.5f, 6.5f, red)}, {.mode = Mode::lines});
    CHECK(target.color(0, 1).r == about(1 / 6.f));
}

}  // namespace
}  // namespace rastrum::test
