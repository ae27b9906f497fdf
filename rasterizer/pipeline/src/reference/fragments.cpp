// From a covered pixel to the framebuffer.

#include <algorithm>
#include <bit>

#include "rastrum/detail/shader_stages.hpp"
#include "reference/pipeline.hpp"
#include "stages/blending.hpp"
#include "stages/depth.hpp"
#include "stages/multisampling.hpp"
#include "stages/scissor.hpp"
#include "stages/stencil.hpp"
#include "stages/write_mask.hpp"

namespace rastrum::detail::reference {
namespace {

/// The fragment shader's inputs at a pixel's center, which may lie outside the piece.
void interpolate_inputs(const VaryingLayout& layout, bool is_point, const Piece& piece, int x,
                        int y, ShaderNumbers& inputs) {
    const glm::vec2 center = position_of(x, y, pixel_center);
    const Weights<float> weights = weights_at(piece.planes, center);

    place(fragment_coord(piece.planes, center, weights), &inputs[fragment_in::coord]);
    inputs[fragment_in::front_facing] = piece.front_facing ? 1 : 0;
    place(is_point ? point_coord(center - piece.planes.origin, piece.window.area_or_side)
                   : glm::vec2(0),
          &inputs[fragment_in::point_coord]);

    const auto& [a, b, c] = piece.corners;
    for (int i = 0; i < layout.count; ++i) {
        inputs[fragment_in::varyings + i] =
            is_point || layout.flat[i]
                ? piece.corners[provoking_corner].varyings[i]
                : interpolate(a.varyings[i], b.varyings[i], c.varyings[i], weights);
    }
}

void shade_fragment(const Draw& draw, const VaryingLayout& layout, const Piece& piece,
                    Fragment& fragment) {
    ShadingContext context(ShaderStage::fragment, draw.target.get());
    context.log = &fragment.lookups;
    const auto run_at = [&](int x, int y) {
        fragment.lookups.entries.clear();
        interpolate_inputs(layout, draw.state.mode == Mode::points, piece, x, y, fragment.inputs);
        draw.program.fragment->run(fragment.inputs.data(), fragment.outputs.data());
    };
    const int x = fragment.x;
    const int y = fragment.y;
    run_at(x, y);
    if (!context.took_derivative) return;

    // The shader needs its neighbors' values: find those, then run it for good.
    context.quad = &fragment.quad;
    fragment.quad.resolve([&](int place) { run_at((x & ~1) + place % 2, (y & ~1) + place / 2); });
    fragment.quad.begin(x % 2 + 2 * (y % 2));
    run_at(x, y);
}

/// Runs the stencil and depth tests on one sample, and makes their writes.
Fate test_sample(const Draw& draw, bool front_facing, int x, int y, int sample, float depth) {
    const DrawState& state = draw.state;
    if (!state.stencil && !state.depth) return Fate::written;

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
    return passed ? Fate::written : stencil_passed ? Fate::depth_failed : Fate::stencil_failed;
}

/// Blends each of the shader's colors into its attachment.
Fate blend_sample(const Draw& draw, const Fragment& fragment, int sample) {
    const std::vector<SurfaceView>& surfaces = draw.target->colors;
    const int count =
        std::min(draw.program.fragment->info().colors, static_cast<int>(surfaces.size()));
    bool masked = !surfaces.empty();
    for (int attachment = 0; attachment < count; ++attachment) {
        const SurfaceView& surface = surfaces[attachment];
        const TexelWords<std::int32_t> stored = surface.load(fragment.x, fragment.y, sample);
        const TexelWords<std::int32_t> blended = blend_texel(
            draw.state.blend, surface.info().encoding, color_of(fragment, attachment), stored);
        const TexelWords<std::int32_t> writable =
            writable_bits(surface.info(), draw.state.color_mask);
        surface.store(fragment.x, fragment.y, sample, write_masked(stored, writable, blended));
        if (writable != TexelWords<std::int32_t>{}) masked = false;
    }
    return masked ? Fate::masked : Fate::written;
}

Fate draw_sample(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample) {
    if (draw.state.alpha_to_coverage && !alpha_covers(color_of(fragment, 0).a, sample)) {
        return Fate::discarded;
    }
    const Fate tested = test_sample(draw, piece.front_facing, fragment.x, fragment.y, sample,
                                    depth_of(draw, piece, fragment, sample));
    return tested == Fate::written ? blend_sample(draw, fragment, sample) : tested;
}

}  // namespace

void draw_fragment(const Draw& draw, const VaryingLayout& layout, const Piece& piece,
                   Fragment& fragment) {
    const RenderTarget& target = *draw.target;
    fragment.sample = std::countr_zero(fragment.covered);
    fragment.fate = Fate::scissored;
    if (!passes_scissor(target, draw.state.scissor, fragment.x, fragment.y)) return;

    shade_fragment(draw, layout, piece, fragment);
    fragment.fate = Fate::discarded;
    if (is_discarded(draw, fragment)) return;

    for (int sample = 0; sample < target.samples; ++sample) {
        if ((fragment.covered >> sample & 1U) == 0) continue;
        const Fate fate = draw_sample(draw, piece, fragment, sample);
        if (fate <= fragment.fate) continue;
        fragment.fate = fate;
        fragment.sample = sample;
    }
    resolve_pixel(target, fragment.x, fragment.y);
}

bool is_discarded(const Draw& draw, const Fragment& fragment) {
    return draw.program.fragment->info().may_discard &&
           fragment.outputs[fragment_out::discard] != 0;
}

glm::vec4 color_of(const Fragment& fragment, int attachment) {
    return members_at<glm::vec4>(&fragment.outputs[fragment_out::colors + 4 * attachment]);
}

float depth_of(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample) {
    if (draw.program.fragment->info().writes_depth) return fragment.outputs[fragment_out::depth];
    const SamplePosition at = sample_position(draw.target->samples, sample);
    return depth_at(piece.planes, position_of(fragment.x, fragment.y, at));
}

void resolve_pixel(const RenderTarget& target, int x, int y) {
    for (std::size_t attachment = 0; attachment < target.resolved.size(); ++attachment) {
        std::array<TexelWords<std::int32_t>, max_samples> samples{};
        for (int i = 0; i < max_samples; ++i) samples[i] = target.colors[attachment].load(x, y, i);
        const SurfaceView& resolved = target.resolved[attachment];
        resolved.store(x, y, 0, resolve<float>(resolved.info().encoding, samples));
    }
}

}  // namespace rastrum::detail::reference
