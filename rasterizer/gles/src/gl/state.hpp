#pragma once

#include <array>

#include "gl/enums.hpp"
#include "gl/framebuffer.hpp"

// The fixed-function state as OpenGL keeps it, and what it comes to for one draw or clear.
namespace rastrum::gles {

/// What glEnable sets.
struct Switches {
    bool blend = false;
    bool cull_face = false;
    bool depth_test = false;
    bool dither = true;  ///< which may do nothing, and does
    bool polygon_offset = false;
    bool alpha_to_coverage = false;
    bool sample_coverage = false;
    bool scissor_test = false;
    bool stencil_test = false;
    bool debug_output = false;
    bool debug_synchronous = false;  ///< it always is

    /// Null if that is not a capability.
    [[nodiscard]] bool* find(GLenum capability);
    /// Fails in that case.
    [[nodiscard]] bool& operator[](GLenum capability);
};

/// Queries give the masks back with all 32 of their bits.
struct StencilFace {
    StencilTest test{};
    GLuint read_mask = ~0U;
    GLuint write_mask = ~0U;
};

struct FixedState {
    Switches enabled;

    Rect viewport;
    DepthRange depth_range;
    Faces culled = Faces::back;
    Winding front_face = Winding::counterclockwise;
    float line_width = 1;
    PolygonOffset polygon_offset;

    Rect scissor;
    SampleCoverage sample_coverage;
    StencilFace front_stencil;
    StencilFace back_stencil;
    DepthTest depth;
    Blend blend{.alpha_source = BlendFactor::one,
                .alpha_destination = BlendFactor::zero,
                .alpha_equation = BlendEquation::add};
    ColorMask color_mask;

    glm::vec4 clear_color{0};
    float clear_depth = 1;
    GLint clear_stencil = 0;

    GLenum mipmap_hint = GL_DONT_CARE;
    GLenum derivative_hint = GL_DONT_CARE;

    [[nodiscard]] DrawState for_draw(const Target& target) const;
    [[nodiscard]] Clear for_clear(const Target& target, GLbitfield buffers) const;
};

}  // namespace rastrum::gles
