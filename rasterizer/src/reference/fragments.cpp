#include <algorithm>

#include "glsl/quad.hpp"
#include "rastrum/detail/shader_adapter.hpp"
#include "reference/pipeline.hpp"
#include "stages/blending.hpp"
#include "stages/depth.hpp"
#include "stages/multisampling.hpp"
#include "stages/scissor.hpp"
#include "stages/stencil.hpp"
#include "stages/write_mask.hpp"

namespace rastrum::detail::reference {
namespace {

/// The fragment shader's inputs at a pixel's center, which may lie outside the primitive.
void interpolate_inputs(const VaryingLayout& layout, const Primitive& primitive, int x, int y,
                        ShaderNumbers& inputs) {
    const bool is_point = primitive.kind == PrimitiveKind::point;
    const glm::vec2 center = position_of(x, y, pixel_center);
    const Weights<float> weights = weights_at(primitive.planes, center);

    place(fragment_coord(primitive.planes, center, weights), &inputs[fragment_in::coord]);
    inputs[fragment_in::front_facing] = primitive.front_facing ? 1 : 0;
    place(is_point ? point_coord(center - primitive.planes.origin, primitive.window.size)
                   : glm::vec2(0),
          &inputs[fragment_in::point_coord]);

    const auto& [a, b, c] = primitive.vertices;
    for (int i = 0; i < layout.count; ++i) {
        inputs[fragment_in::varyings + i] =
            is_point || layout.flat[i]
                ? primitive.vertices[provoking_corner]->varyings[i]
                : interpolate(a->varyings[i], b->varyings[i], c->varyings[i], weights);
    }
}

void shade_fragment(const Draw& draw, const VaryingLayout& layout, const Primitive& primitive,
                    int x, int y, ShaderNumbers& outputs) {
    const auto run_at = [&](int column, int row) {
        ShaderNumbers inputs;
        interpolate_inputs(layout, primitive, column, row, inputs);
        draw.program.fragment->run(inputs.data(), outputs.data());
    };
    ShadingContext context(ShaderStage::fragment, draw.target.get());
    run_at(x, y);
    if (!context.took_derivative) return;

    // The shader needs its neighbors' values: find those, then run it for good.
    QuadReplay quad;
    context.quad = &quad;
    quad.resolve([&](int fragment) { run_at((x & ~1) + fragment % 2, (y & ~1) + fragment / 2); });
    quad.begin(x % 2 + 2 * (y % 2));
    run_at(x, y);
}

/// Runs the stencil and depth tests on one sample, and makes their writes.
bool test_sample(const Draw& draw, bool front_facing, int x, int y, int sample, float depth) {
    const DrawState& state = draw.state;
    if (!state.stencil && !state.depth) return true;

    const SurfaceView& buffer = draw.target->depth;
    const Encoding encoding = buffer.info().encoding;
    const std::optional<StencilTest>& stencil = front_facing ? state.stencil : state.back_stencil;
    const std::int32_t incoming = encode_depth(encoding, depth);
    std::int32_t word = buffer.load(x, y, sample)[0];

    const bool stencil_passed = !stencil || passes_stencil(*stencil, word);
    const bool depth_passed =
        !state.depth || passes_depth(state.depth->compare, encoding, incoming, word);
    const bool passed = stencil_passed && depth_passed;

    if (stencil) word = write_stencil(*stencil, word, stencil_passed, depth_passed);
    if (passed && state.depth && state.depth->write) word = write_depth(encoding, incoming, word);
    buffer.store(x, y, sample, {word});
    return passed;
}

void blend_sample(const DrawState& state, const SurfaceView& surface, int x, int y, int sample,
                  const glm::vec4& color) {
    const Texel<float> stored = surface.load(x, y, sample);
    const Texel<float> blended = blend_texel(state.blend, surface.info().encoding, color, stored);
    const Texel<float> writable = writable_bits(surface.info(), state.color_mask);
    surface.store(x, y, sample, write_masked<float>(stored, writable, blended));
}

}  // namespace

void draw_fragment(const Draw& draw, const VaryingLayout& layout, const Primitive& primitive, int x,
                   int y, SampleMask covered) {
    const RenderTarget& target = *draw.target;
    const ShaderInfo& shader = draw.program.fragment->info();
    if (!passes_scissor(target, draw.state.scissor, x, y)) return;

    ShaderNumbers outputs;
    shade_fragment(draw, layout, primitive, x, y, outputs);
    if (shader.may_discard && outputs[fragment_out::discard] != 0) return;
    const auto color = [&](int index) {
        return members_at<glm::vec4>(&outputs[fragment_out::colors + 4 * index]);
    };
    const int color_count = std::min(shader.colors, static_cast<int>(target.colors.size()));

    for (int sample = 0; sample < target.samples; ++sample) {
        if ((covered >> sample & 1U) == 0) continue;
        if (draw.state.alpha_to_coverage && !alpha_covers(color(0).a, sample)) continue;

        const glm::vec2 position = position_of(x, y, sample_position(target.samples, sample));
        const float depth = shader.writes_depth ? outputs[fragment_out::depth]
                                                : depth_at(primitive.planes, position);
        if (!test_sample(draw, primitive.front_facing, x, y, sample, depth)) continue;

        for (int index = 0; index < color_count; ++index) {
            blend_sample(draw.state, target.colors[index], x, y, sample, color(index));
        }
    }
}

}  // namespace rastrum::detail::reference
