#include "opengl/driver/fixed_state.hpp"

namespace rastrum::detail::opengl {
namespace {

GLenum gl_name(StencilOp operation) {
    return name_in(
        {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_INVERT},
        operation);
}

GLenum gl_name(BlendFactor factor) {
    return name_in({GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
                    GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA,
                    GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                    GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE},
                   factor);
}

GLenum gl_name(BlendEquation equation) {
    return name_in({GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX},
                   equation);
}

std::array<GLenum, 4> blend_factors(const Blend& blend) {
    return {gl_name(blend.source), gl_name(blend.destination),
            gl_name(blend.alpha_source.value_or(blend.source)),
            gl_name(blend.alpha_destination.value_or(blend.destination))};
}

std::array<GLenum, 2> blend_equations(const Blend& blend) {
    return {gl_name(blend.equation), gl_name(blend.alpha_equation.value_or(blend.equation))};
}

}  // namespace

bool needs_blending(const Blend& blend) {
    return blend_factors(blend) != std::array<GLenum, 4>{GL_ONE, GL_ZERO, GL_ONE, GL_ZERO} ||
           blend_equations(blend) != std::array<GLenum, 2>{GL_FUNC_ADD, GL_FUNC_ADD};
}

GLenum gl_name(Compare compare) {
    return name_in(
        {GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS},
        compare);
}

void FixedState::prepare_draw(const DrawState& state) {
    set_rasterization(state);
    set_scissor(state.scissor);
    enable(GL_SAMPLE_ALPHA_TO_COVERAGE, alpha_to_coverage_, state.alpha_to_coverage);
    if (enable(GL_SAMPLE_COVERAGE, limits_coverage_, state.sample_coverage.has_value())) {
        const SampleCoverage coverage = state.sample_coverage.value_or(SampleCoverage{});
        sample_coverage_.set(gl.SampleCoverage, coverage.value, coverage.invert);
    }
    set_stencil(state);
    enable(GL_DEPTH_TEST, tests_depth_, state.depth.has_value());
    if (state.depth) {
        depth_function_.set(gl.DepthFunc, gl_name(state.depth->compare));
        depth_mask_.set(gl.DepthMask, state.depth->write);
    }
    set_blend(state.blend);
    set_color_mask(state.color_mask);
}

void FixedState::clear(const Clear& clear) {
    set_scissor(clear.scissor);
    set_color_mask(clear.color_mask);
    depth_mask_.set(gl.DepthMask, clear.depth_mask);
    stencil_[0].write_mask.set(gl.StencilMaskSeparate, GL_FRONT, clear.stencil_mask);
    clear_color_.set(gl.ClearColor, clear.color.r, clear.color.g, clear.color.b, clear.color.a);
    clear_depth_.set(gl.ClearDepthf, clear.depth);
    clear_stencil_.set(gl.ClearStencil, clear.stencil);
    gl.Clear((clear.color_mask != ColorMask::none ? GL_COLOR_BUFFER_BIT : 0) |
             (clear.depth_mask ? GL_DEPTH_BUFFER_BIT : 0) |
             (clear.stencil_mask != 0 ? GL_STENCIL_BUFFER_BIT : 0));
}

void FixedState::blit(int width, int height, GLbitfield buffers) {
    set_scissor(std::nullopt);
    gl.BlitFramebuffer(0, 0, width, height, 0, 0, width, height, buffers, GL_NEAREST);
}

void FixedState::set_scissor(const std::optional<Rect>& scissor) {
    enable(GL_SCISSOR_TEST, scissors_, scissor.has_value());
    if (scissor) scissor_.set(gl.Scissor, scissor->x, scissor->y, scissor->width, scissor->height);
}

bool FixedState::enable(GLenum capability, Setting<bool>& setting, bool on) {
    setting.set([&](bool /*on*/) { (on ? gl.Enable : gl.Disable)(capability); }, on);
    return on;
}

void FixedState::set_rasterization(const DrawState& state) {
    const Rect viewport = state.viewport.value_or(Rect{});
    viewport_.set(gl.Viewport, viewport.x, viewport.y, viewport.width, viewport.height);
    depth_range_.set(gl.DepthRangef, state.depth_range.near, state.depth_range.far);
    front_face_.set(gl.FrontFace, name_in({GL_CCW, GL_CW}, state.front_face));
    if (enable(GL_CULL_FACE, culls_, state.cull != Cull::none)) {
        cull_face_.set(gl.CullFace,
                       name_in({GL_NONE, GL_BACK, GL_FRONT, GL_FRONT_AND_BACK}, state.cull));
    }
    line_width_.set(gl.LineWidth, state.line_width);
    const PolygonOffset& offset = state.polygon_offset;
    if (enable(GL_POLYGON_OFFSET_FILL, offsets_, offset.factor != 0 || offset.units != 0)) {
        polygon_offset_.set(gl.PolygonOffset, offset.factor, offset.units);
    }
}

void FixedState::set_stencil(const DrawState& state) {
    if (!enable(GL_STENCIL_TEST, tests_stencil_, state.stencil.has_value())) return;
    const StencilTest front = state.stencil.value_or(StencilTest{});
    for (StencilFace& side : stencil_) {
        const StencilTest test = side.face == GL_BACK ? state.back_stencil.value_or(front) : front;
        side.function.set(gl.StencilFuncSeparate, side.face, gl_name(test.compare), test.reference,
                          test.read_mask);
        side.operations.set(gl.StencilOpSeparate, side.face, gl_name(test.fail),
                            gl_name(test.depth_fail), gl_name(test.pass));
        side.write_mask.set(gl.StencilMaskSeparate, side.face, test.write_mask);
    }
}

void FixedState::set_blend(const Blend& blend) {
    if (!enable(GL_BLEND, blends_, needs_blending(blend))) return;
    const auto factors = blend_factors(blend);
    const auto equations = blend_equations(blend);
    blend_factors_.set(gl.BlendFuncSeparate, factors[0], factors[1], factors[2], factors[3]);
    blend_equations_.set(gl.BlendEquationSeparate, equations[0], equations[1]);
    const glm::vec4& color = blend.constant;
    blend_constant_.set(gl.BlendColor, color.r, color.g, color.b, color.a);
}

void FixedState::set_color_mask(const ColorMask& mask) {
    color_mask_.set(gl.ColorMask, mask.red, mask.green, mask.blue, mask.alpha);
}

}  // namespace rastrum::detail::opengl
