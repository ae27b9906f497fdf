#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("all triangles of a strip face the same way") {
    const Target target{device};
    const Corners strip = target.path({{0, 4}, {0, 0}, {4, 4}, {4, 0}, {8, 4}, {8, 0}});
    CHECK(target.hits(strip, {.mode = Mode::triangle_strip, .cull = Cull::back}) ==
          only({0, 0, 8, 4}));
    CHECK(target.hits(strip, {.mode = Mode::triangle_strip, .cull = Cull::front}) == no_hits());
}

TEST_ON_EVERY_BACKEND("a degenerate triangle counts in a strip's alternation") {
    const Target target{device};
    const Corners strip = target.path({{0, 4}, {0, 4}, {0, 0}, {4, 4}, {4, 0}});
    CHECK(target.hits(strip, {.mode = Mode::triangle_strip, .cull = Cull::back}) == no_hits());
    CHECK(target.hits(strip, {.mode = Mode::triangle_strip, .cull = Cull::front}) ==
          only({0, 0, 4, 4}));
}

TEST_ON_EVERY_BACKEND("a strip's alternation starts at `first`") {
    const Target target{device};
    const Corners strip = target.path({{8, 8}, {0, 4}, {0, 0}, {4, 4}, {4, 0}});
    CHECK(target.hits(strip, {.mode = Mode::triangle_strip, .first = 1, .cull = Cull::back}) ==
          only({0, 0, 4, 4}));
}

TEST_ON_EVERY_BACKEND("a fan's triangles share its first vertex") {
    const Target target{device};
    const Corners fan = target.path({{4, 4}, {1, 1}, {7, 1}, {7, 7}, {1, 7}, {1, 1}});
    CHECK(target.hits(fan, {.mode = Mode::triangle_fan, .cull = Cull::back}) == only({1, 1, 6, 6}));
}

TEST_ON_EVERY_BACKEND("leftover vertices and too short primitives are dropped") {
    const Target target{device};
    Corners corners = target.box({0, 0}, {2, 2});
    corners.insert(corners.end(), {target.at(8, 0), target.at(8, 8)});
    CHECK(target.hits(corners) == only({0, 0, 2, 2}));

    const Corners three = target.path({{0.5f, 0.5f}, {4.5f, 0.5f}, {4.5f, 6.5f}});
    CHECK(target.hits(three, {.mode = Mode::lines}) == only({0, 0, 4, 1}));
    for (const Mode mode : {Mode::triangles, Mode::triangle_strip, Mode::triangle_fan}) {
        CHECK(target.hits(three, {.mode = mode, .count = 2}) == no_hits());
    }
    for (const Mode mode : {Mode::lines, Mode::line_strip, Mode::line_loop}) {
        CHECK(target.hits(three, {.mode = mode, .count = 1}) == no_hits());
    }
}

TEST_ON_EVERY_BACKEND("a flat varying has the value of a triangle's last vertex") {
    const Target target{device};
    const Show flat{Show::flat_color};
    target.draw({target.at(0, 0, red), target.at(8, 0, green), target.at(0, 8, blue),
                 target.at(8, 8, white)},
                {.mode = Mode::triangle_strip}, flat);
    CHECK(target.color(1, 1) == blue);
    CHECK(target.color(6, 6) == white);

    target.draw({target.at(0, 0, white), target.at(8, 0, blue), target.at(8, 8, green),
                 target.at(0, 8, red)},
                {.mode = Mode::triangle_fan}, flat);
    CHECK(target.color(6, 1) == green);
    CHECK(target.color(1, 6) == red);
}

TEST_ON_EVERY_BACKEND("a flat varying has the value of a segment's end, also as a loop closes") {
    const Target target{device};
    target.draw(
        {target.at(0.5f, 0.5f, red), target.at(6.5f, 0.5f, green), target.at(0.5f, 6.5f, blue)},
        {.mode = Mode::line_loop}, Show{Show::flat_color});
    CHECK(target.color(3, 0) == green);
    CHECK(target.color(3, 3) == blue);
    CHECK(target.color(0, 3) == red);
}

TEST_ON_EVERY_BACKEND("primitives reach a pixel in the order they were submitted") {
    // Each triangle subtracts what is there from its own number: 1, 2 - 1, 3 - 1, 4 - 2, …
    constexpr int triangles = 5000;
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    Corners corners;
    for (int number = 1; number <= triangles; ++number) {
        const glm::vec4 value{static_cast<float>(number)};
        corners.insert(corners.end(),
                       {target.at(0, 0, value), target.at(4, 0, value), target.at(0, 4, value)});
    }
    target.draw(corners, {.blend = {BlendFactor::one, BlendFactor::one, BlendEquation::subtract}},
                Show{Show::flat_color});
    CHECK(target.color(0, 0).r == triangles / 2);
}

}  // namespace
}  // namespace rastrum::test
