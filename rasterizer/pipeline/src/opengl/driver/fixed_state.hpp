#pragma once

#include <array>
#include <optional>

#include "opengl/driver/setting.hpp"
#include "rastrum/state.hpp"

namespace rastrum::detail::opengl {

[[nodiscard]] GLenum gl_name(Compare compare);
[[nodiscard]] bool needs_blending(const Blend& blend);

/// The fixed-function state of one context.
class FixedState {
public:
    /// Takes the settled state of a Draw.
    void prepare_draw(const DrawState& state);

    /// These two act on the bound framebuffers, after setting the state that they obey.
    void clear(const Clear& clear);
    void blit(int width, int height, GLbitfield buffers);

private:
    void set_scissor(const std::optional<Rect>& scissor);
    /// Returns `on`.
    bool enable(GLenum capability, Setting<bool>& setting, bool on);
    void set_rasterization(const DrawState& state);
    void set_stencil(const DrawState& state);
    void set_blend(const Blend& blend);
    void set_color_mask(const ColorMask& mask);

    struct StencilFace {
        GLenum face;
        Setting<GLenum, GLenum, GLint, GLuint> function{};
        Setting<GLenum, GLenum, GLenum, GLenum> operations{};
        Setting<GLenum, GLuint> write_mask{};
    };

    Setting<bool> culls_, offsets_, scissors_, alpha_to_coverage_, limits_coverage_, tests_stencil_,
        tests_depth_, blends_;
    Setting<int, int, int, int> viewport_, scissor_;
    Setting<float, float> depth_range_, polygon_offset_;
    Setting<float> line_width_;
    Setting<float, bool> sample_coverage_;
    Setting<GLenum> cull_face_, front_face_, depth_function_;
    Setting<bool> depth_mask_;
    std::array<StencilFace, 2> stencil_{{{GL_FRONT}, {GL_BACK}}};
    Setting<GLenum, GLenum, GLenum, GLenum> blend_factors_;
    Setting<GLenum, GLenum> blend_equations_;
    Setting<float, float, float, float> blend_constant_;
    Setting<bool, bool, bool, bool> color_mask_;
    Setting<float, float, float, float> clear_color_;
    Setting<float> clear_depth_;
    Setting<int> clear_stencil_;
};

}  // namespace rastrum::detail::opengl
