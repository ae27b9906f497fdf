#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

Corners at_clip_positions(std::initializer_list<glm::vec4> positions) {
    Corners corners;
    for (const glm::vec4& position : positions) corners.push_back({position});
    return corners;
}

TEST_ON_EVERY_BACKEND("the near and the far plane cut a triangle's tip off") {
    const Target target{device};
    for (const float z : {-2.f, 2.f}) {
        CHECK(target.hits(at_clip_positions({{-1, -1, 0, 1}, {1, -1, 0, 1}, {0, 1, z, 1}})) ==
              rows({"........",  //
                    "........",  //
                    "........",  //
                    "........",  //
                    "..1111..",  //
                    ".111111.",  //
                    ".111111.",  //
                    "11111111"}));
    }
}

TEST_ON_EVERY_BACKEND("a triangle that reaches behind the eye is clipped, not rejected") {
    const Target target{device};
    CHECK(target.hits(at_clip_positions({{-1, 0, 0, 1}, {1, 0, 0, 1}, {0, -1, 0, -1}})) ==
          only({0, 0, 8, 4}));
}

TEST_ON_EVERY_BACKEND("a primitive wholly behind the eye vanishes") {
    const Target target{device};
    const Corners behind =
        at_clip_positions({{-0.5f, 0, 0, -1}, {0.5f, 0, 0, -1}, {0, -0.5f, 0, -1}});
    for (const Mode mode : {Mode::points, Mode::line_loop, Mode::triangles}) {
        CHECK(target.hits(behind, {.mode = mode}) == no_hits());
    }
}

TEST_ON_EVERY_BACKEND("a triangle on the far plane is inside, at depth 1") {
    const Target target{device};
    CHECK(target.hits(at_clip_positions({{-1, -1, 1, 1}, {9, -3, 3, 3}, {-7, 21, 7, 7}}),
                      {.depth = DepthTest::less_equal}) == all_once());
}

TEST_ON_EVERY_BACKEND("clipping keeps interpolated and flat varyings as they were") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    Corners corners{target.at(0, 0, {0, 0, 0, 1}), target.at(16, 0, {16, 0, 0, 1}),
                    target.at(0, 16, {0, 16, 0, 1}, -1.5f)};
    corners[2].position *= 2.f;
    // At (4.5, 1.5) the window weights are 20/32, 9/32 and 3/32; over w: 40, 18 and 3 of 61.
    target.draw(corners);
    CHECK(target.color(4, 1) == about({16 * 18 / 61.f, 16 * 3 / 61.f, 0, 1}, 1e-3f));
    CHECK(target.color(4, 4) == transparent);
    target.draw(corners, {}, Show{Show::flat_color});
    CHECK(target.count({0, 16, 0, 1}) == 32);
}

TEST_ON_EVERY_BACKEND("a line is cut at the near plane, and its varyings with it") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw({target.at(0.5f, 2.5f, black, 0.5f), target.at(8.5f, 2.5f, red, -0.5f)},
                {.mode = Mode::lines});
    CHECK(target.color(3, 2) == about({3 / 8.f, 0, 0, 1}));
    CHECK(target.count(transparent) == 60);
}

TEST_ON_CPU_BACKENDS("a huge triangle covers the target once, with finite varyings") {
    for (const float size : {1e3f, 1e6f, 1e22f}) {
        CAPTURE(size);
        const Corners corners{
            {{-size, -size, 0, 1}, red}, {{size, -size, 0, 1}, green}, {{0, size, 0, 1}, blue}};
        CHECK(Target{device}.hits(corners) == all_once());
        const Target floats{device, 8, 8, {.color = Format::rgba32f}};
        floats.draw(corners);
        CHECK(floats.color(0, 7) == about({0.25f, 0.25f, 0.5f, 1}, 1e-3f));
    }
}

TEST_ON_CPU_BACKENDS("positions that are not finite, or all zero, leave other primitives intact") {
    constexpr float infinity = std::numeric_limits<float>::infinity();
    std::vector<glm::vec4> strange{transparent};
    for (const float value : {std::numeric_limits<float>::quiet_NaN(), infinity, -infinity}) {
        for (int component = 0; component < 4; ++component) {
            strange.emplace_back(0.25f, 0.25f, 0, 1)[component] = value;
        }
    }
    const Target target{device};
    const auto picture_of = [&](const Corners& between, Mode mode) {
        // Red is masked, so wherever the primitives in between land, they add nothing.
        Corners corners = target.box({0.5f, 0.5f}, {6.5f, 6.5f}, green);
        const Corners after = target.box({1.5f, 1.5f}, {7.5f, 7.5f}, blue);
        corners.insert(corners.end(), between.begin(), between.end());
        corners.insert(corners.end(), after.begin(), after.end());
        target.frame.clear();
        target.draw(
            corners,
            {.mode = mode, .blend = Blend::additive, .color_mask = {false, true, true, false}},
            Show{Show::flat_color});
        return target.frame.read();
    };
    for (const glm::vec4& position : strange) {
        CAPTURE(position);
        const Corners between{{position, red},      target.at(1, 7, red), target.at(7, 7, red),
                              target.at(1, 1, red), target.at(7, 1, red), {position, red}};
        for (const Mode mode : {Mode::points, Mode::lines, Mode::triangles}) {
            CHECK(picture_of(between, mode) == picture_of({}, mode));
        }
    }
}

TEST_ON_EVERY_BACKEND("a point beyond the near or the far plane vanishes") {
    const Target target{device};
    CHECK(target.hits({{{0, 0, -1.01f, 1}, white, 4}, {{0, 0, 1.01f, 1}, white, 4}},
                      {.mode = Mode::points}) == no_hits());
}

TEST_ON_EVERY_BACKEND("of a point whose center is off to the side, the rest is drawn") {
    const Target target{device};
    CHECK(target.hits({{target.at(-1, 4).position, white, 6}}, {.mode = Mode::points}) ==
          only({0, 1, 2, 6}));
}

}  // namespace
}  // namespace rastrum::test
