#include "tiled/pending_draw.hpp"

#include <algorithm>

#include "stages/blending.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail::tiled {
namespace {

bool ignores_failures(const std::optional<StencilTest>& test) {
    return !test || (test->fail == StencilOp::keep && test->depth_fail == StencilOp::keep);
}

/// Whether a sample that fails the depth test has no effect, and would still fail it after the
/// draw's other samples had been written.
bool failure_is_final(const DrawState& state) {
    return state.depth && state.depth->compare != Compare::always &&
           state.depth->compare != Compare::not_equal && ignores_failures(state.stencil) &&
           ignores_failures(state.back_stencil);
}

Tests tests_of(const DrawState& state, const ShaderInfo& shader, bool drops_samples) {
    if (!state.depth && !state.stencil) return Tests::none;
    if (shader.writes_depth) return Tests::late;
    if (!drops_samples) return Tests::early;
    return failure_is_final(state) ? Tests::twice : Tests::late;
}

}  // namespace

PendingDraw::PendingDraw(Draw&& draw, std::size_t place, std::pmr::memory_resource* memory)
    : Draw(std::move(draw)),
      place(place),
      kind(kind_of(state.mode)),
      layout(program.varyings),
      primitives(primitive_count(state.mode, *state.count)),
      bounds(intersection(pixels_of(*target, state.viewport), pixels_of(*target, state.scissor))) {
    if (memory != nullptr) {
        vertex_copy_.reset(program.vertex->copy_into(*memory));
        fragment_copy_.reset(program.fragment->copy_into(*memory));
        program.vertex = vertex_copy_.get();
        program.fragment = fragment_copy_.get();
    }

    const ShaderInfo& shader = program.fragment->info();
    const int attachments = static_cast<int>(target->colors.size());
    color_count = state.color_mask == ColorMask::none ? 0 : std::min(shader.colors, attachments);
    drops_samples = shader.may_discard || shader.writes_depth || state.alpha_to_coverage ||
                    state.sample_coverage;
    tests = tests_of(state, shader, drops_samples);
    opaque = !drops_samples && replaces(state.blend) && state.color_mask == ColorMask{} &&
             color_count == attachments;

    if (color_count == 0 && !drops_samples) return;
    list_varyings(false);
    interpolated_count = kept_count;
    list_varyings(true);
}

void PendingDraw::list_varyings(bool copied) {
    for (int i = 0; i < layout.count; ++i) {
        if (reads_input(fragment_in::varyings + i) &&
            copied == (kind == PrimitiveKind::point || layout.flat[i])) {
            kept[kept_count++] = static_cast<std::uint8_t>(i);
        }
    }
}

}  // namespace rastrum::detail::tiled
