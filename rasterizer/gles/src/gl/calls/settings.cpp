// The calls that set the fixed-function state.

#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

/// NaN is 0.
float within_unit(float value) { return value > 0 ? std::min(value, 1.f) : 0; }

Rect checked_box(GLint x, GLint y, GLsizei width, GLsizei height) {
    require_not_negative("width", width);
    require_not_negative("height", height);
    return {x, y, width, height};
}

template <class Change> void change_stencil(Context& gl, GLenum face, const Change& change) {
    const Faces chosen = faces.parse("face", face);
    if (chosen != Faces::back) change(gl.state.front_stencil);
    if (chosen != Faces::front) change(gl.state.back_stencil);
}

void set_stencil_test(const char* function, GLenum face, GLenum func, GLint ref, GLuint mask) {
    call(function, [&](Context& gl) {
        const Compare compare = comparisons.parse("func", func);
        change_stencil(gl, face, [&](StencilFace& side) {
            side.test.compare = compare;
            side.test.reference = std::clamp(ref, 0, 255);
            side.read_mask = mask;
        });
    });
}

void set_stencil_operations(const char* function, GLenum face, GLenum sfail, GLenum dpfail,
                            GLenum dppass) {
    call(function, [&](Context& gl) {
        const StencilOp fail = stencil_operations.parse("sfail", sfail);
        const StencilOp depth_fail = stencil_operations.parse("dpfail", dpfail);
        const StencilOp pass = stencil_operations.parse("dppass", dppass);
        change_stencil(gl, face, [&](StencilFace& side) {
            side.test.fail = fail;
            side.test.depth_fail = depth_fail;
            side.test.pass = pass;
        });
    });
}

void set_stencil_mask(const char* function, GLenum face, GLuint mask) {
    call(function, [&](Context& gl) {
        change_stencil(gl, face, [&](StencilFace& side) { side.write_mask = mask; });
    });
}

BlendFactor destination_factor(std::string_view argument, GLenum value) {
    // The last, GL_SRC_ALPHA_SATURATE, is only for the source.
    const std::span all(blend_factors.names);
    return static_cast<BlendFactor>(place_among(all.first(all.size() - 1), argument, value));
}

void set_blend_factors(const char* function, GLenum source, GLenum destination, GLenum alpha_source,
                       GLenum alpha_destination) {
    call(function, [&](Context& gl) {
        Blend blend = gl.state.blend;
        blend.source = blend_factors.parse("sfactor", source);
        blend.destination = destination_factor("dfactor", destination);
        blend.alpha_source = blend_factors.parse("sfactorAlpha", alpha_source);
        blend.alpha_destination = destination_factor("dfactorAlpha", alpha_destination);
        gl.state.blend = blend;
    });
}

void set_blend_equations(const char* function, GLenum color, GLenum alpha) {
    call(function, [&](Context& gl) {
        const BlendEquation equation = blend_equations.parse("mode", color);
        gl.state.blend.alpha_equation = blend_equations.parse("modeAlpha", alpha);
        gl.state.blend.equation = equation;
    });
}

}  // namespace

void glEnable(GLenum cap) {
    call(__func__, [&](Context& gl) { gl.state.enabled[cap] = true; });
}
void glDisable(GLenum cap) {
    call(__func__, [&](Context& gl) { gl.state.enabled[cap] = false; });
}
GLboolean glIsEnabled(GLenum cap) {
    return ask(__func__, false, [&](Context& gl) { return gl.state.enabled[cap]; });
}

void glHint(GLenum target, GLenum mode) {
    call(__func__, [&](Context& gl) {
        require_one_of("target", target,
                       {RASTRUM_NAMED(GL_GENERATE_MIPMAP_HINT),
                        RASTRUM_NAMED(GL_FRAGMENT_SHADER_DERIVATIVE_HINT_OES)});
        require_one_of(
            "mode", mode,
            {RASTRUM_NAMED(GL_FASTEST), RASTRUM_NAMED(GL_NICEST), RASTRUM_NAMED(GL_DONT_CARE)});
        (target == GL_GENERATE_MIPMAP_HINT ? gl.state.mipmap_hint : gl.state.derivative_hint) =
            mode;
    });
}

void glViewport(GLint x, GLint y, GLsizei width, GLsizei height) {
    call(__func__, [&](Context& gl) {
        gl.state.viewport = checked_box(x, y, std::min(width, limits::image_size),
                                        std::min(height, limits::image_size));
        const Drawable* const window = gl.draw_surface.get();
        if (window != nullptr && window->follow_window && !gl.framebuffer &&
            (width != window->framebuffer.width() || height != window->framebuffer.height())) {
            window->follow_window();
        }
    });
}

void glDepthRangef(GLfloat n, GLfloat f) {
    call(__func__, [&](Context& gl) { gl.state.depth_range = {within_unit(n), within_unit(f)}; });
}

void glCullFace(GLenum mode) {
    call(__func__, [&](Context& gl) { gl.state.culled = faces.parse("mode", mode); });
}

void glFrontFace(GLenum mode) {
    call(__func__, [&](Context& gl) { gl.state.front_face = windings.parse("mode", mode); });
}

void glLineWidth(GLfloat width) {
    call(__func__, [&](Context& gl) {
        if (!(width > 0)) refuse(GL_INVALID_VALUE, {"width is ", width, "; it must be positive"});
        gl.state.line_width = width;
    });
}

void glPolygonOffset(GLfloat factor, GLfloat units) {
    call(__func__, [&](Context& gl) { gl.state.polygon_offset = {factor, units}; });
}

void glScissor(GLint x, GLint y, GLsizei width, GLsizei height) {
    call(__func__, [&](Context& gl) { gl.state.scissor = checked_box(x, y, width, height); });
}

void glSampleCoverage(GLfloat value, GLboolean invert) {
    call(__func__, [&](Context& gl) {
        gl.state.sample_coverage = {within_unit(value), invert != GL_FALSE};
    });
}

void glStencilFunc(GLenum func, GLint ref, GLuint mask) {
    set_stencil_test(__func__, GL_FRONT_AND_BACK, func, ref, mask);
}
void glStencilFuncSeparate(GLenum face, GLenum func, GLint ref, GLuint mask) {
    set_stencil_test(__func__, face, func, ref, mask);
}
void glStencilOp(GLenum fail, GLenum zfail, GLenum zpass) {
    set_stencil_operations(__func__, GL_FRONT_AND_BACK, fail, zfail, zpass);
}
void glStencilOpSeparate(GLenum face, GLenum sfail, GLenum dpfail, GLenum dppass) {
    set_stencil_operations(__func__, face, sfail, dpfail, dppass);
}
void glStencilMask(GLuint mask) { set_stencil_mask(__func__, GL_FRONT_AND_BACK, mask); }
void glStencilMaskSeparate(GLenum face, GLuint mask) { set_stencil_mask(__func__, face, mask); }

void glDepthFunc(GLenum func) {
    call(__func__, [&](Context& gl) { gl.state.depth.compare = comparisons.parse("func", func); });
}
void glDepthMask(GLboolean flag) {
    call(__func__, [&](Context& gl) { gl.state.depth.write = flag != GL_FALSE; });
}

void glBlendFunc(GLenum sfactor, GLenum dfactor) {
    set_blend_factors(__func__, sfactor, dfactor, sfactor, dfactor);
}
void glBlendFuncSeparate(GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha,
                         GLenum dfactorAlpha) {
    set_blend_factors(__func__, sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha);
}
void glBlendEquation(GLenum mode) { set_blend_equations(__func__, mode, mode); }
void glBlendEquationSeparate(GLenum modeRGB, GLenum modeAlpha) {
    set_blend_equations(__func__, modeRGB, modeAlpha);
}

// These two colors are clamped only as they are used, since a color buffer may hold floats.
void glBlendColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
    call(__func__, [&](Context& gl) { gl.state.blend.constant = {red, green, blue, alpha}; });
}
void glClearColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
    call(__func__, [&](Context& gl) { gl.state.clear_color = {red, green, blue, alpha}; });
}

void glClearDepthf(GLfloat d) {
    call(__func__, [&](Context& gl) { gl.state.clear_depth = within_unit(d); });
}
void glClearStencil(GLint s) {
    call(__func__, [&](Context& gl) { gl.state.clear_stencil = s; });
}

void glColorMask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha) {
    call(__func__, [&](Context& gl) {
        gl.state.color_mask = {red != 0, green != 0, blue != 0, alpha != 0};
    });
}
