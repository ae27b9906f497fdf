#include <algorithm>

#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

std::string point_hits(const Device& device, glm::vec2 center, float size, int side = 8) {
    const Target target{device, side, side};
    return target.hits({{target.at(center.x, center.y).position, white, size}},
                       {.mode = Mode::points});
}

TEST_ON_EVERY_BACKEND("a point covers the centers in a half-open square of unrounded size") {
    CHECK(point_hits(device, {4, 4}, 1) == only({3, 3, 1, 1}));
    CHECK(point_hits(device, {4, 4}, 1.4f) == only({3, 3, 2, 2}));
    CHECK(point_hits(device, {4.5f, 2.5f}, 3) == only({3, 1, 3, 3}));
    CHECK(point_hits(device, {4.5f, 2.5f}, 2) == only({3, 1, 2, 2}));
}

TEST_ON_EVERY_BACKEND("a point's size is clamped") {
    CHECK(point_hits(device, {4.25f, 4.25f}, 0.1f) == only({4, 4, 1, 1}));
    CHECK(point_hits(device, {4.25f, 4.25f}, -5) == only({4, 4, 1, 1}));
    CHECK(std::ranges::count(point_hits(device, {256.5f, 256.5f}, 1000, 512), '1') ==
          limits::point_size * limits::point_size);
}

TEST_ON_EVERY_BACKEND("a point has one color and one depth") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    const glm::vec4 color{0.1f, 0.2f, 0.3f, 0.4f};
    target.draw({{{0, 0, 0.5f, 1}, color, 8}}, {.mode = Mode::points, .depth = DepthTest::less});
    CHECK(target.count(color) == 64);
    CHECK(target.depth(0, 0) == about(0.75f));
    CHECK(target.depth(7, 7) == target.depth(0, 0));
}

TEST_ON_EVERY_BACKEND("the point coordinate runs right and down") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw({{{0, 0, 0, 1}, white, 4}}, {.mode = Mode::points}, Show{Show::point_coord});
    CHECK(target.color(2, 2) == about({0.125f, 0.875f, 0, 1}));
    CHECK(target.color(5, 4) == about({0.875f, 0.375f, 0, 1}));
}

}  // namespace
}  // namespace rastrum::test
