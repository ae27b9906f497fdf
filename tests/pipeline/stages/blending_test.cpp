#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

using enum BlendFactor;

constexpr glm::vec4 incoming{1, 0.6f, 0.2f, 0.8f};
constexpr glm::vec4 stored{0.2f, 0.4f, 0.8f, 0.6f};
constexpr glm::vec4 constant{0.1f, 0.3f, 0.5f, 0.7f};

glm::vec4 blended(const Device& device, Format format, const Blend& blend,
                  const glm::vec4& source = incoming, const glm::vec4& destination = stored) {
    const Target target{device, 2, 2, {.color = format}};
    target.frame.clear({.color = destination});
    target.fill(source, {.blend = blend});
    return target.color(1, 0);
}

/// Both in 8 bits and in floats, which take different arithmetic.
void check_blend(const Device& device, const Blend& blend, const glm::vec4& expected) {
    CHECK(blended(device, Format::rgba32f, blend) == about(expected));
    CHECK(blended(device, Format::rgba8, blend) == about(clamp(expected, 0.f, 1.f), one_step));
}

TEST_ON_EVERY_BACKEND("each blend factor has its value, for the source and the destination") {
    const std::vector<std::pair<BlendFactor, glm::vec4>> factors{
        {zero, {0, 0, 0, 0}},
        {one, {1, 1, 1, 1}},
        {source_color, {1, 0.6f, 0.2f, 0.8f}},
        {one_minus_source_color, {0, 0.4f, 0.8f, 0.2f}},
        {source_alpha, glm::vec4{0.8f}},
        {one_minus_source_alpha, glm::vec4{0.2f}},
        {destination_color, {0.2f, 0.4f, 0.8f, 0.6f}},
        {one_minus_destination_color, {0.8f, 0.6f, 0.2f, 0.4f}},
        {destination_alpha, glm::vec4{0.6f}},
        {one_minus_destination_alpha, glm::vec4{0.4f}},
        {constant_color, {0.1f, 0.3f, 0.5f, 0.7f}},
        {one_minus_constant_color, {0.9f, 0.7f, 0.5f, 0.3f}},
        {constant_alpha, glm::vec4{0.7f}},
        {one_minus_constant_alpha, glm::vec4{0.3f}}};
    for (const auto& factor : factors) {
        CAPTURE(factor.first);
        check_blend(device, {.source = factor.first, .constant = constant},
                    incoming * factor.second);
        check_blend(device, {.source = zero, .destination = factor.first, .constant = constant},
                    stored * factor.second);
    }
    check_blend(device, {source_alpha_saturate}, incoming * glm::vec4{0.4f, 0.4f, 0.4f, 1});
}

TEST_ON_EVERY_BACKEND("each blend equation has its value, and min and max ignore the factors") {
    // The weighted source is (0.8, 0.48, 0.16, 0.64).
    const auto with = [](BlendEquation equation) { return Blend{source_alpha, one, equation}; };
    check_blend(device, with(BlendEquation::add), {1, 0.88f, 0.96f, 1.24f});
    check_blend(device, with(BlendEquation::subtract), {0.6f, 0.08f, -0.64f, 0.04f});
    check_blend(device, with(BlendEquation::reverse_subtract), {-0.6f, -0.08f, 0.64f, -0.04f});
    check_blend(device, with(BlendEquation::min), {0.2f, 0.4f, 0.2f, 0.6f});
    check_blend(device, with(BlendEquation::max), {1, 0.6f, 0.8f, 0.8f});
}

TEST_ON_EVERY_BACKEND("the named blends are what their names say") {
    check_blend(device, Blend::none, incoming);
    check_blend(device, Blend::alpha, {0.84f, 0.56f, 0.32f, 0.76f});
    check_blend(device, Blend::premultiplied, {1.04f, 0.68f, 0.36f, 0.92f});
    check_blend(device, Blend::additive, {1.2f, 1, 1, 1.4f});
}

TEST_ON_EVERY_BACKEND("alpha may have its own factors and equation") {
    check_blend(device,
                {.alpha_source = source_alpha,
                 .alpha_destination = destination_alpha,
                 .alpha_equation = BlendEquation::subtract},
                {1, 0.6f, 0.2f, 0.28f});
}

TEST_ON_EVERY_BACKEND("a target without alpha counts as opaque") {
    CHECK(blended(device, Format::rgb8, {destination_alpha, one_minus_destination_alpha}) ==
          about({1, 0.6f, 0.2f, 1}, one_step));
    CHECK(blended(device, Format::r8, {one_minus_destination_alpha, destination_alpha}) ==
          about({0.2f, 0, 0, 1}, one_step));
}

TEST_ON_EVERY_BACKEND("the source and the constant are clamped first, except for float targets") {
    const Blend scaled{.source = constant_color, .destination = one, .constant = {0.5f, 1, 3, -1}};
    const glm::vec4 source{3, -1, 0.2f, 0.2f};
    const glm::vec4 destination{0.2f, 0.4f, 0.2f, 0.6f};
    CHECK(blended(device, Format::rgba8, scaled, source, destination) ==
          about({0.7f, 0.4f, 0.4f, 0.6f}, one_step));
    CHECK(blended(device, Format::rgba32f, Blend::additive, source, destination) ==
          about({3.2f, -0.6f, 0.4f, 0.8f}));
}

TEST_ON_EVERY_BACKEND("an sRGB target blends in linear light and leaves alpha linear") {
    const Target target{device, 2, 2, {.color = Format::srgb8_alpha8}};
    target.frame.clear({.color = {0, 1, 0.2f, 0}});
    target.fill({1, 0, 0.2f, 0.6f}, {.blend = Blend::alpha});
    // 0.6, 0.4 and 0.2 are encoded as 203.4, 169.6 and 123.6.
    const Rgba8 pixel = target.pixel(0, 0);
    CHECK(glm::vec4{pixel.r, pixel.g, pixel.b, pixel.a} == about({203.4f, 169.6f, 123.6f, 92}, 1));
}

TEST_ON_EVERY_BACKEND("colors are rounded to nearest, with 0.5 as 128 and NaN as 0") {
    const Target target{device, 1, 1};
    const auto stored_as = [&](const glm::vec4& color) {
        target.draw({target.at(0.5f, 0.5f, color)}, {.mode = Mode::points});
        return target.pixel(0, 0);
    };
    CHECK(stored_as({0.5f, std::nanf(""), 7, -7}) == Rgba8{128, 0, 255, 0});
    CHECK(stored_as(glm::vec4{10.4f, 10.6f, 254.4f, 0.6f} / 255.f) == Rgba8{10, 11, 254, 1});
}

TEST_ON_CPU_BACKENDS("blending with alpha 0 or 1 keeps every byte of one side") {
    const Target target{device, 256, 1};
    const Corners every_byte = target.ramp({-0.5f / 255, 0, 0, 1}, {1 / 255.f, 0, 0, 0});
    target.frame.clear({.color = {0.3f, 0, 0, 1}});
    target.draw(every_byte, {.blend = Blend::alpha});
    target.fill({0.7f, 0, 0, 0}, {.blend = Blend::alpha});
    const Image picture = target.frame.read();
    for (int x = 0; x < 256; ++x) CHECK(picture.at(x, 0).r == x);
}

TEST_ON_EVERY_BACKEND("the color mask keeps channels as they were") {
    for (const Format format : {Format::rgba8, Format::srgb8_alpha8, Format::rgba32f}) {
        const Target target{device, 2, 2, {.color = format}};
        target.frame.clear({.color = {0, 0, 1, 1}});
        target.fill({1, 1, 0, 0}, {.color_mask = {true, false, false, true}});
        CHECK(target.count({1, 0, 1, 0}) == 4);
    }
}

TEST_ON_EVERY_BACKEND("each color goes to its attachment, under one blend, mask and depth test") {
    const Target target{device,
                        {.colors = {device.texture(8, 8), device.texture(8, 8, Format::rgba32f)},
                         .depth = device.texture(8, 8, Format::depth16)}};
    target.frame.clear({.color = glm::vec4{0.2f}, .depth = 0});
    target.frame.clear({.color = glm::vec4{0.2f}, .scissor = Rect{0, 0, 4, 8}});
    target.fill({0.4f, 0.8f, 0.6f, 0.6f},
                {.depth = DepthTest::less,
                 .blend = Blend::additive,
                 .color_mask = {true, true, false, true}},
                0.5f, TwoColors{});
    CHECK(target.color(1, 1, 0) == about({0.6f, 1, 0.2f, 0.8f}));
    CHECK(target.color(1, 1, 1) == about({0.8f, 0.4f, 0.2f, 0.6f}));
    CHECK(target.color(6, 1, 0) == about(glm::vec4{0.2f}));
    CHECK(target.color(6, 1, 1) == about(glm::vec4{0.2f}));
}

TEST_ON_EVERY_BACKEND("a constant color may be paired with a constant alpha") {
    const Target target{device};
    target.frame.clear({.color = green});
    target.fill(red, {.blend = {.source = BlendFactor::constant_color,
                                .destination = BlendFactor::constant_alpha,
                                .constant = {0.2f, 0, 0, 0.4f}}});
    CHECK(target.color(0, 0) == about({0.2f, 0.4f, 0, 0.8f}, one_step));
}

}  // namespace
}  // namespace rastrum::test
