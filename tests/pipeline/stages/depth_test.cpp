#include "rig/checks.hpp"
#include "rig/comparisons.hpp"

namespace rastrum::test {
namespace {

constexpr std::array depth_formats{Format::depth16, Format::depth24, Format::depth32f,
                                   Format::depth24_stencil8};

TEST_ON_EVERY_BACKEND("each depth function compares the incoming depth with the stored one") {
    for (const Format format : depth_formats) {
        const Target target{device, 8, 8, {.depth = format}};
        for (const ComparisonCase& each : comparison_cases) {
            for (int side = 0; side < 3; ++side) {
                INFO("format ", format, ", function ", each.compare, ", side ", side);
                const float incoming = 0.25f * static_cast<float>(side + 1);
                target.frame.clear();
                target.fill(red, {.depth = DepthTest::less}, 0.5f);
                target.fill(green, {.depth = DepthTest{each.compare}}, incoming);
                CHECK(target.count(each.passes[side] ? green : red) == 64);
                CHECK(target.depth(2, 5) == about(each.passes[side] ? incoming : 0.5f, 2e-5f));
            }
        }
    }
}

TEST_ON_EVERY_BACKEND("drawing a triangle again passes the test for equal depth") {
    for (const Format format : depth_formats) {
        const Target target{device, 8, 8, {.depth = format}};
        const Corners slanted{target.at(0, 0, white, 0.13f), target.at(16, 0, white, 0.71f),
                              target.at(0, 16, white, 0.37f)};
        target.draw(slanted, {.depth = DepthTest::less, .color_mask = ColorMask::none});
        target.draw(slanted, {.depth = DepthTest{Compare::equal}});
        CHECK(target.count(white) == 64);
    }
}

TEST_ON_EVERY_BACKEND("depth is compared after it is rounded to the buffer's format") {
    const auto tells_apart = [&](Format format) {
        const Target target{device, 8, 8, {.depth = format}};
        target.fill(red, {.depth = DepthTest::less}, 0.25f + 2e-6f);
        target.fill(green, {.depth = DepthTest::less}, 0.25f);
        return target.count(green) == 64;
    };
    CHECK_FALSE(tells_apart(Format::depth16));
    CHECK(tells_apart(Format::depth24));
}

TEST_ON_EVERY_BACKEND("depth is written only under a test that allows it") {
    const Target target{device};
    target.fill(red);
    CHECK(target.depth(1, 1) == 1);
    target.fill(green, {.depth = DepthTest{.write = false}});
    CHECK(target.depth(1, 1) == 1);
    CHECK(target.count(green) == 64);
}

TEST_ON_EVERY_BACKEND("a test without its buffer passes") {
    const DrawState never{.stencil = StencilTest{Compare::never},
                          .depth = DepthTest{Compare::never}};
    const Target bare{device, 8, 8, {.depth = Format::none}};
    bare.fill(green, never);
    CHECK(bare.count(green) == 64);
    const Target depth_only{device, 8, 8, {.depth = Format::depth24}};
    depth_only.fill(green, {.stencil = never.stencil});
    CHECK(depth_only.count(green) == 64);
}

TEST_ON_EVERY_BACKEND("a discarded fragment leaves color and depth to what is behind it") {
    const Target target{device};
    target.draw(target.ramp({1, 0, 0, 0}, {0, 0, 0, 1 / 8.f}), {.depth = DepthTest::less},
                Cutout{});
    target.fill(green, {.depth = DepthTest::less}, 0.75f);
    CHECK(target.count(green) == 32);
    CHECK(target.color(3, 0) == green);
    CHECK(target.depth(3, 0) == about(0.75f));
    CHECK(target.depth(4, 0) == about(0.5f));
}

TEST_ON_EVERY_BACKEND("a shader's depth is tested and stored in place of the triangle's") {
    const Target target{device};
    target.frame.clear({.depth = 0.5f});
    const DrawState state{.polygon_offset = {0, 1e6f}, .depth = DepthTest::less};
    target.fill({1, 0, 0.75f, 1}, state, 0.1f, DepthFromBlue{});
    CHECK(target.count(transparent) == 64);
    target.fill({1, 0, 0.25f, 1}, state, 0.9f, DepthFromBlue{});
    CHECK(target.count(transparent) == 0);
    CHECK(target.depth(1, 1) == about(0.25f));
}

TEST_ON_EVERY_BACKEND("a shader's depth is clamped to [0, 1]") {
    for (const Format format : depth_formats) {
        const Target target{device, 8, 8, {.depth = format}};
        target.fill({0, 1, 7, 1}, {.depth = DepthTest::less_equal}, 0.5f, DepthFromBlue{});
        CHECK(target.count({0, 1, 1, 1}) == 64);
        target.fill({0, 1, -7, 1}, {.depth = DepthTest::less}, 0.5f, DepthFromBlue{});
        CHECK(target.depth(1, 1) == 0);
    }
}

TEST_ON_EVERY_BACKEND("a shader without a color still writes depth") {
    const Target target{device, 8, 8, {.color = Format::none}};
    target.fill(white, {.depth = DepthTest::less}, 0.25f, NoColor{});
    CHECK(target.depth(6, 1) == about(0.25f));
}

}  // namespace
}  // namespace rastrum::test
