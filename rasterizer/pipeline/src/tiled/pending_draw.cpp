#include "tiled/pending_draw.hpp"

#include <algorithm>

#include "stages/blending.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail::tiled {

PendingDraw::PendingDraw(const Draw& draw, std::pmr::memory_resource& memory)
    : Draw(draw),
      kind(kind_of(state.mode)),
      layout(program.varyings),
      primitives(primitive_count(state.mode, *state.count)),
      bounds(intersection(pixels_of(*target, state.viewport), pixels_of(*target, state.scissor))),
      record_words(record_varyings + (layout.count + 3) / 4 * 4),
      vertex_copy_(program.vertex->copy_into(memory)),
      fragment_copy_(program.fragment->copy_into(memory)) {
    if (vertex_copy_) program.vertex = vertex_copy_.get();
    if (fragment_copy_) program.fragment = fragment_copy_.get();

    const ShaderInfo& shader = program.fragment->info();
    const int attachments = static_cast<int>(target->colors.size());
    color_count = state.color_mask == ColorMask::none ? 0 : std::min(shader.colors, attachments);
    tests = state.depth || state.stencil;
    tests_late = shader.may_discard || shader.writes_depth || state.alpha_to_coverage ||
                 state.sample_coverage;
    opaque = !tests_late && replaces(state.blend) && state.color_mask == ColorMask{} &&
             color_count == attachments;

    const NumberSet& read = fragment_use.inputs;
    const auto reads_any_before = [&](int end) { return (read << (read.size() - end)).any(); };
    reads_coord = reads_any_before(fragment_in::front_facing);
    reads_builtins = reads_any_before(fragment_in::varyings);
    for (int i = 0; i < layout.count; ++i) {
        VaryingList& list = kind == PrimitiveKind::point || layout.flat[i] ? copied : interpolated;
        if (read[fragment_in::varyings + i]) {
            list.indices[list.count++] = static_cast<std::uint8_t>(i);
        }
    }
}

}  // namespace rastrum::detail::tiled
