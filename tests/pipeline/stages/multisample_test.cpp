#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

constexpr FramebufferOptions four_samples{.samples = 4};

TEST_ON_EVERY_BACKEND("the four samples lie at the standard positions") {
    const Target target{device, 1, 1, four_samples};
    std::string found;
    for (const float y : {0.875f, 0.625f, 0.375f, 0.125f}) {
        found += '\n';
        for (const float x : {0.125f, 0.375f, 0.625f, 0.875f}) {
            target.frame.clear();
            target.draw(target.box(glm::vec2{x, y} - 0.01f, glm::vec2{x, y} + 0.01f));
            found += target.pixel(0, 0).r == 64 ? '1' : '.';
        }
    }
    CHECK(found == rows({"..1.",  //
                         "1...",  //
                         "...1",  //
                         ".1.."}));
}

TEST_ON_EVERY_BACKEND("resolving averages the samples") {
    const Target target{device, 1, 1, four_samples};
    for (const auto& covered : {std::pair{0.25f, 64}, {0.5f, 128}, {0.75f, 191}, {1.f, 255}}) {
        target.draw(target.box({0, 0}, {covered.first, 1}));
        CHECK(target.pixel(0, 0).r == covered.second);
        CHECK(target.pixel(0, 0).a == covered.second);
    }
}

TEST_ON_EVERY_BACKEND("sRGB samples are averaged in linear light") {
    const Target target{device, 1, 1, {.color = Format::srgb8_alpha8, .samples = 4}};
    target.draw(target.box({0, 0}, {0.5f, 1}));
    CHECK(target.pixel(0, 0).r == about(187.5f, 0.5f));
    CHECK(target.pixel(0, 0).a == 128);
}

TEST_ON_EVERY_BACKEND("a lookup in a multisampled color sees the average") {
    const Target target{device, 1, 1, four_samples};
    target.draw(target.box({0, 0}, {0.25f, 1}));
    const Lookup lookup{{target.frame.color_texture(), SamplerState::nearest}};
    CHECK(shaded(device, lookup, {0.5f, 0.5f, 0, 0}) == about(glm::vec4{64 / 255.f}));
    target.draw(target.box({0, 0}, {0.5f, 1}));
    CHECK(shaded(device, lookup, {0.5f, 0.5f, 0, 0}) == about(glm::vec4{128 / 255.f}));
}

TEST_ON_EVERY_BACKEND("a pixel is shaded at its center, even if that is not covered") {
    const Target target{device, 1, 1, {.color = Format::rgba32f, .samples = 4}};
    const auto corner = [&](float x, float y) { return target.at(x, y, {x, y, 0, 1}); };
    target.draw({corner(0, 0.5f), corner(0.25f, 0.5f), corner(0, 1)});
    CHECK(target.color(0, 0) == about(glm::vec4{0.5f, 0.5f, 0, 1} / 4.f));
}

TEST_ON_EVERY_BACKEND("depth is evaluated and tested at each sample") {
    const Target target{device, 1, 1, four_samples};
    target.frame.clear({.depth = 0.75f});
    Corners slanted = target.box({0, 0}, {1, 1});
    for (Corner<float>& corner : slanted) corner.position.z = corner.position.x;
    target.draw(slanted, {.depth = DepthTest::less});
    CHECK(target.pixel(0, 0).r == 191);
}

TEST_ON_EVERY_BACKEND("stencil and blending work on each sample") {
    const Target target{device, 1, 1, four_samples};
    target.draw(target.box({0, 0}, {0.25f, 1}, red),
                {.stencil = StencilTest{.pass = StencilOp::increment}});
    target.fill(green, {.stencil = StencilTest{Compare::equal, 0}});
    // Adding red saturates in the one sample that has some.
    target.draw(target.box({0, 0}, {0.5f, 1}, red), {.blend = Blend::additive});
    CHECK(target.pixel(0, 0) == Rgba8{128, 191, 0, 255});
}

TEST_ON_EVERY_BACKEND("triangles that share an edge hit each sample once") {
    const Target target{device, 8, 8, four_samples};
    const Corners fan = target.path({{3.375f, 4.125f}, {0, 0}, {8, 0}, {8, 8}, {0, 8}, {0, 0}});
    CHECK(target.hits(fan, {.mode = Mode::triangle_fan}) == all_once());
}

TEST_ON_EVERY_BACKEND("a multisampled line is a rectangle that stops at its end points") {
    const Target target{device, 8, 8, four_samples};
    target.draw(target.path({{1.5f, 4}, {6, 4}}), {.mode = Mode::lines, .line_width = 3});
    CHECK(target.pixel(3, 4).r == 255);
    CHECK(target.pixel(3, 5).r == 128);
    CHECK(target.pixel(3, 2).r == 128);
    CHECK(target.pixel(1, 4).r == 128);
    CHECK(target.pixel(5, 4).r == 255);
    CHECK(target.count(transparent) == 64 - 5 * 4);
}

TEST_ON_CPU_BACKENDS("a slanted multisampled line is as wide as asked across its direction") {
    const Target target{device, 32, 32, four_samples};
    target.draw(target.path({{8, 6}, {24, 18}}), {.mode = Mode::lines, .line_width = 5});
    float area = 0;
    for (const glm::vec4& color : target.frame.read_floats()) area += color.r;
    CHECK(area == about(20 * 5, 2));
}

TEST_ON_EVERY_BACKEND("a multisampled point is a square") {
    const Target target{device, 8, 8, four_samples};
    target.draw({{{0, 0, 0, 1}, white, 3}}, {.mode = Mode::points});
    CHECK(target.count(white) == 4);
    CHECK(target.pixel(2, 3).r == 128);
    CHECK(target.pixel(2, 2).r == 64);
    CHECK(target.count(transparent) == 64 - 16);
}

TEST_ON_EVERY_BACKEND("alpha to coverage keeps ceil(4 alpha) samples, for depth as for color") {
    const Target target{device, 1, 1, four_samples};
    for (const auto& kept : {std::pair{0.f, 0}, {0.1f, 1}, {0.3f, 2}, {0.7f, 3}, {0.8f, 4}}) {
        CAPTURE(kept.first);
        target.frame.clear();
        target.fill({1, 0, 0, kept.first}, {.alpha_to_coverage = true, .depth = DepthTest::less});
        target.fill(green, {.depth = DepthTest::less}, 0.75f);
        const float share = static_cast<float>(kept.second) / 4;
        CHECK(target.color(0, 0).r == about(share, one_step));
        CHECK(target.color(0, 0).g == about(1 - share, one_step));
    }
}

TEST_ON_EVERY_BACKEND("samples that alpha to coverage drops never reach the stencil test") {
    const Target target{device, 1, 1, four_samples};
    const StencilTest failing{.compare = Compare::never, .fail = StencilOp::increment};
    target.fill({1, 0, 0, 0.2f}, {.alpha_to_coverage = true, .stencil = failing});
    target.fill(green, {.stencil = StencilTest{Compare::equal, 1}});
    CHECK(target.pixel(0, 0).g == 64);
}

TEST_ON_EVERY_BACKEND("alpha to coverage does nothing with one sample") {
    const Target target{device};
    target.fill({1, 0, 0, 0}, {.alpha_to_coverage = true});
    CHECK(target.count({1, 0, 0, 0}) == 64);
}

TEST_ON_EVERY_BACKEND("sample coverage keeps floor(4 value) samples, and inverted the others") {
    const Target target{device, 1, 1, four_samples};
    for (const auto& kept : {std::pair{0.2f, 0}, {0.25f, 1}, {0.7f, 2}, {0.8f, 3}, {1.f, 4}}) {
        CAPTURE(kept.first);
        target.frame.clear();
        target.fill(red, {.sample_coverage = SampleCoverage{kept.first}, .depth = DepthTest::less});
        target.fill(green, {.sample_coverage = SampleCoverage{kept.first, true}});
        target.fill(blue, {.depth = DepthTest::less, .blend = Blend::additive}, 0.75f);
        const float share = static_cast<float>(kept.second) / 4;
        CHECK(target.color(0, 0) == about({share, 1 - share, 1 - share, 1}, one_step));
    }
    const Target single{device};
    single.fill(red, {.sample_coverage = SampleCoverage{0}});
    CHECK(single.count(red) == 64);
}

}  // namespace
}  // namespace rastrum::test
