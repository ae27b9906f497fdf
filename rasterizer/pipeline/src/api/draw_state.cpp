#include "api/draw_state.hpp"

#include <algorithm>

#include "api/checks.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::detail {
namespace {

void settle_viewport(DrawState& state, const RenderTarget& target) {
    const Rect viewport = state.viewport.value_or(Rect{0, 0, target.width, target.height});
    check_range("viewport.x", viewport.x, -2 * limits::image_size, 2 * limits::image_size);
    check_range("viewport.y", viewport.y, -2 * limits::image_size, 2 * limits::image_size);
    check_range("viewport.width", viewport.width, 0, limits::image_size);
    check_range("viewport.height", viewport.height, 0, limits::image_size);
    state.viewport = viewport;

    DepthRange& range = state.depth_range;
    range = {clamped(range.near, 0, 1), clamped(range.far, 0, 1)};
}

void settle_stencil(DrawState& state, const RenderTarget& target) {
    if (state.back_stencil && !state.stencil) fail("back_stencil is set, but stencil is not");
    if (!state.stencil) return;

    StencilTest& front = *state.stencil;
    StencilTest back = state.back_stencil.value_or(front);
    front.reference = std::clamp(front.reference, 0, 255);
    back.reference = std::clamp(back.reference, 0, 255);
    state.back_stencil = back;
    if (!target.has_stencil()) state.stencil = state.back_stencil = std::nullopt;
}

void settle_blend(Blend& blend) {
    blend.alpha_source = blend.alpha_source.value_or(blend.source);
    blend.alpha_destination = blend.alpha_destination.value_or(blend.destination);
    blend.alpha_equation = blend.alpha_equation.value_or(blend.equation);
}

}  // namespace

void settle_state(Draw& draw) {
    DrawState& state = draw.state;
    const RenderTarget& target = *draw.target;

    settle_viewport(state, target);
    if (!(state.line_width > 0)) fail("line_width is ", state.line_width, "; it must be positive");
    state.line_width = clamped(state.line_width, 1, limits::line_width);
    if (state.scissor) check_rect("scissor", *state.scissor);
    if (target.samples == 1 || draw.program.fragment->info().colors == 0) {
        state.alpha_to_coverage = false;
    }
    if (target.samples == 1) state.sample_coverage.reset();
    settle_stencil(state, target);
    if (!target.depth) state.depth.reset();
    settle_blend(state.blend);
}

}  // namespace rastrum::detail
