#pragma once

#include <array>

#include "core/draw.hpp"
#include "opengl/driver/object.hpp"
#include "opengl/driver/setting.hpp"

namespace rastrum::detail::opengl {

/// Points attribute k of a draw at location k. A buffer is uploaded when it is first drawn, and
/// again only after it has changed.
class VertexInput {
public:
    static constexpr std::size_t locations = 16;  // OpenGL ES 3 promises no more

    explicit VertexInput(std::shared_ptr<Trash> trash) : trash_(std::move(trash)) {}

    /// Binds the buffers and issues the draw call.
    void draw(const Draw& draw);
    /// After a deletion, a name may come to mean another buffer.
    void forget_bindings() { bound_ = {}; }

private:
    struct Location {
        Setting<bool> has_array;
        Setting<NumberType, glm::ivec4> constant;
        Setting<GLuint, GLint, GLenum, bool, bool, std::size_t, std::size_t> pointer;
        Setting<GLuint, GLuint> divisor;
    };
    struct Bindings {
        std::array<Location, locations> attributes;
        Setting<GLenum, GLuint> vertex_buffer;
        Setting<GLenum, GLuint> index_buffer;
    };

    void bind(GLenum target, GLuint buffer);
    GLuint uploaded(GLenum target, BufferStorage& buffer);
    void set_attribute(GLuint location, const Attribute& attribute);

    std::shared_ptr<Trash> trash_;
    Bindings bound_;
};

}  // namespace rastrum::detail::opengl
