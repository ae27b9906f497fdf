#include "rig/random_state.hpp"

namespace rastrum::test {
namespace {

Rect random_rect(Choices& choices, glm::ivec2 size) {
    return {choices.whole_number(-8, size.x / 2), choices.whole_number(-8, size.y / 2),
            choices.whole_number(0, size.x + 16), choices.whole_number(0, size.y + 16)};
}

ColorMask random_mask(Choices& choices) {
    return {choices.one_in(2), choices.one_in(2), choices.one_in(2), choices.one_in(2)};
}

StencilTest random_stencil(Choices& choices) {
    return {choices.up_to(Compare::always),
            choices.whole_number(0, 3),
            choices.among<std::uint8_t>({0xFF, 0xFF, 0x01, 0xF2}),
            choices.among<std::uint8_t>({0xFF, 0xFF, 0x01, 0xF2}),
            choices.up_to(StencilOp::invert),
            choices.up_to(StencilOp::invert),
            choices.up_to(StencilOp::invert)};
}

Blend random_blend(Choices& choices) {
    if (choices.one_in(2)) {
        return choices.among({Blend::alpha, Blend::premultiplied, Blend::additive});
    }
    const auto source = [&] { return choices.up_to(BlendFactor::source_alpha_saturate); };
    const auto destination = [&] { return choices.up_to(BlendFactor::one_minus_constant_alpha); };
    Blend blend{source(), destination(), choices.up_to(BlendEquation::max)};
    if (choices.one_in(2)) {
        blend.alpha_source = source();
        blend.alpha_destination = destination();
        blend.alpha_equation = choices.up_to(BlendEquation::max);
    }
    blend.constant = random_color(choices);
    return blend;
}

void choose_rasterization(Choices& choices, glm::ivec2 size, DrawState& state) {
    if (choices.one_in(4)) state.viewport = random_rect(choices, size);
    if (choices.one_in(6)) {
        state.depth_range = {choices.number(-0.25f, 0.75f), choices.number(0.25f, 1.25f)};
    }
    if (choices.one_in(3)) state.cull = choices.up_to(Cull::front_and_back);
    if (choices.one_in(4)) state.front_face = Winding::clockwise;
    if (choices.one_in(2)) state.line_width = choices.number(0.5f, 8.5f);
    if (choices.one_in(6)) {
        state.polygon_offset = {choices.number(-2, 2), choices.number(-512, 512)};
    }
}

void choose_fragment_operations(Choices& choices, glm::ivec2 size, DrawState& state) {
    if (choices.one_in(5)) state.scissor = random_rect(choices, size);
    state.alpha_to_coverage = choices.one_in(6);
    if (choices.one_in(8)) state.sample_coverage = {choices.number(0, 1), choices.one_in(2)};
    if (choices.one_in(4)) {
        state.stencil = random_stencil(choices);
        if (choices.one_in(2)) state.back_stencil = random_stencil(choices);
    }
    if (!choices.one_in(3)) state.depth = choices.among({DepthTest::less, DepthTest::less_equal});
    if (choices.one_in(4)) {
        state.depth = DepthTest{choices.up_to(Compare::always), choices.one_in(2)};
    }
    if (choices.one_in(3)) state.blend = random_blend(choices);
    if (choices.one_in(6)) state.color_mask = random_mask(choices);
}

/// A corner at most `reach` from a place in normalized device coordinates.
Corner<float> random_corner(Choices& choices, glm::vec3 place, float reach, bool perspective) {
    const glm::vec3 offset{choices.number(-reach, reach), choices.number(-reach, reach),
                           choices.number(-reach, reach)};
    glm::vec4 position{place + offset, 1};
    if (perspective) position *= choices.number(0.25f, 4.25f);
    if (perspective && choices.one_in(16)) position.w = choices.number(-2, 2);
    return {position, random_color(choices), choices.number(0, 16)};
}

/// Hundreds of small primitives from a few bytes, for the paths that only crowds take.
Corners random_crowd(Choices& choices, bool perspective) {
    const std::size_t count = 3 * choices.byte();
    const float reach = choices.among({0.02f, 0.06f, 0.25f});
    const std::vector<std::uint8_t> bytes = seeded_bytes(choices.byte(), 64 * count);
    Choices more{bytes};
    more.wildness = choices.wildness / 8;
    Corners corners;
    glm::vec3 place{0};
    for (std::size_t index = 0; index < count; ++index) {
        corners.push_back(random_corner(more, place, reach, perspective));
        place += glm::vec3{more.number(-reach, reach), more.number(-reach, reach), 0};
        if (!(dot(place, place) < 1.5f)) place = {more.number(-1, 1), more.number(-1, 1), 0};
    }
    return corners;
}

}  // namespace

glm::vec4 random_color(Choices& choices) {
    return {choices.number(-0.5f, 1.5f), choices.number(-0.5f, 1.5f), choices.number(-0.5f, 1.5f),
            choices.number(0, 1.25f)};
}

Corners random_corners(Choices& choices) {
    const bool perspective = choices.one_in(2);
    if (choices.one_in(4)) return random_crowd(choices, perspective);
    const float reach = choices.among({1.f, 1.f, 2.f, 4.f, 0.25f, 256.f});
    Corners corners(choices.integer(3, 7));
    for (Corner<float>& corner : corners) {
        corner = random_corner(choices, glm::vec3{0}, reach, perspective);
        if (reach > 2) corner.position.z /= reach;
    }
    return corners;
}

DrawState random_draw_state(Choices& choices, glm::ivec2 size) {
    DrawState state;
    if (choices.one_in(2)) state.mode = choices.up_to(Mode::triangle_fan);
    if (choices.one_in(8)) state.first = choices.whole_number(0, 3);
    if (choices.one_in(12)) state.count = choices.whole_number(0, 4);
    if (choices.one_in(8)) state.instances = choices.integer(0, 3);
    if (choices.one_in(4)) {
        // Runs of plain opaque draws are what a back end may reorder most.
        state.depth = DepthTest::less;
        return state;
    }
    choose_rasterization(choices, size, state);
    choose_fragment_operations(choices, size, state);
    return state;
}

Clear random_clear(Choices& choices, glm::ivec2 size) {
    Clear clear{random_color(choices), choices.number(0.5f, 1.5f), choices.whole_number(0, 3)};
    if (choices.one_in(3)) clear.scissor = random_rect(choices, size);
    if (choices.one_in(3)) {
        clear.color_mask = random_mask(choices);
        clear.depth_mask = choices.one_in(2);
        clear.stencil_mask = choices.byte();
    }
    return clear;
}

SamplerState random_sampler_state(Choices& choices) {
    return {choices.up_to(Filter::linear_mipmap_linear), choices.up_to(Filter::linear),
            choices.up_to(Wrap::mirrored_repeat),        choices.up_to(Wrap::mirrored_repeat),
            choices.among<std::uint8_t>({1, 1, 3, 16}),  choices.one_in(3)};
}

}  // namespace rastrum::test
