#pragma once

#include <array>
#include <memory>

#include "opengl/driver/fixed_state.hpp"
#include "opengl/driver/object.hpp"

namespace rastrum::detail::opengl {

/// The state of a context that its textures and its framebuffers both change.
class Bindings {
public:
    static constexpr std::size_t texture_units = 32;  // OpenGL ES 3 promises no more

    /// For drawing and reading; `bind_source` then changes the one for reading.
    void bind_framebuffer(GLuint name) {
        bound_.destination.set(gl.BindFramebuffer, GL_DRAW_FRAMEBUFFER, name);
        bind_source(name);
    }
    void bind_source(GLuint name) {
        bound_.source.set(gl.BindFramebuffer, GL_READ_FRAMEBUFFER, name);
    }

    void bind_texture(int unit, GLenum target, GLuint name) {
        const auto bind = [&](GLenum /*target*/, GLuint /*name*/) {
            active_unit_.set(gl.ActiveTexture, GL_TEXTURE0 + unit);
            gl.BindTexture(target, name);
        };
        bound_.textures.at(unit).set(bind, target, name);
    }
    /// Makes it the texture that calls such as TexImage2D apply to.
    void edit_texture(GLenum target, GLuint name) {
        bind_texture(0, target, name);
        active_unit_.set(gl.ActiveTexture, GL_TEXTURE0);
    }

    /// After a deletion, a name may come to mean another object.
    void forget() { bound_ = {}; }

    FixedState fixed;
    std::shared_ptr<Trash> trash = std::make_shared<Trash>();

private:
    struct Names {
        Setting<GLenum, GLuint> destination;
        Setting<GLenum, GLuint> source;
        std::array<Setting<GLenum, GLuint>, texture_units> textures;
    };
    Names bound_;
    Setting<GLenum> active_unit_;
};

}  // namespace rastrum::detail::opengl
