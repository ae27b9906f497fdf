#include "opengl/driver/vertex_input.hpp"

#include <bit>
#include <string>

#include "opengl/driver/context.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr std::size_t widest_stride = 2048;  // in bytes; OpenGL ES 3 promises no more

struct BufferCopy : Object {
    explicit BufferCopy(const std::shared_ptr<Trash>& trash)
        : Object(trash, gl.GenBuffers, gl.DeleteBuffers) {}
    std::optional<std::uint64_t> version;
};

/// OpenGL takes an offset into a buffer as a pointer.
const void* as_pointer(std::size_t offset) { return std::bit_cast<const void*>(offset); }

}  // namespace

void VertexInput::draw(const Draw& draw) {
    static const Attribute unused;
    const std::vector<Attribute>& attributes = draw.vertices->attributes;
    for (GLuint k = 0; k < locations; ++k) {
        set_attribute(k, k < attributes.size() ? attributes[k] : unused);
    }

    const DrawState& state = draw.state;
    const GLenum mode = name_in({GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP, GL_TRIANGLES,
                                 GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN},
                                state.mode);
    const auto count = static_cast<GLsizei>(state.count.value_or(0));
    if (!draw.indices) {
        return gl.DrawArraysInstanced(mode, static_cast<GLint>(state.first), count,
                                      state.instances);
    }
    bind(GL_ELEMENT_ARRAY_BUFFER, uploaded(GL_ELEMENT_ARRAY_BUFFER, *draw.indices));
    const std::size_t size = draw.indices->element_size;
    const GLenum type = name_in({GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT}, size / 2);
    gl.DrawElementsInstanced(mode, count, type, as_pointer(state.first * size), state.instances);
}

void VertexInput::bind(GLenum target, GLuint buffer) {
    (target == GL_ARRAY_BUFFER ? bound_.vertex_buffer : bound_.index_buffer)
        .set(gl.BindBuffer, target, buffer);
}

GLuint VertexInput::uploaded(GLenum target, BufferStorage& buffer) {
    auto& copy = copy_of<BufferCopy>(buffer, trash_);
    if (copy.version != buffer.version) {
        bind(target, copy.name());
        gl.BufferData(target, static_cast<GLsizeiptr>(buffer.byte_size()), buffer.bytes.data(),
                      copy.version ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW);
        check_gl_errors("uploading a buffer");
        copy.version = buffer.version;
    }
    return copy.name();
}

void VertexInput::set_attribute(GLuint location, const Attribute& attribute) {
    Location& bound = bound_.attributes[location];
    bound.has_array.set(
        [&](bool on) { (on ? gl.EnableVertexAttribArray : gl.DisableVertexAttribArray)(location); },
        attribute.buffer != nullptr);
    if (attribute.buffer == nullptr) {
        const auto send = [&](NumberType number, const glm::ivec4& bits) {
            if (number == NumberType::int32) return gl.VertexAttribI4iv(location, &bits.x);
            if (number == NumberType::uint32)
                return gl.VertexAttribI4uiv(location, reinterpret_cast<const GLuint*>(&bits));
            gl.VertexAttrib4fv(location, reinterpret_cast<const GLfloat*>(&bits));
        };
        bound.constant.set(send, attribute.number, std::bit_cast<glm::ivec4>(attribute.constant));
        return;
    }

    if (attribute.stride > widest_stride) {
        throw Error("a vertex attribute has a stride of " + std::to_string(attribute.stride) +
                    " bytes; the limit of the OpenGL back end is " + std::to_string(widest_stride));
    }
    const auto point = [&](GLuint buffer, GLint size, GLenum type, bool normalized,
                           bool stays_integer, std::size_t stride, std::size_t offset) {
        bind(GL_ARRAY_BUFFER, buffer);
        if (stays_integer)
            return gl.VertexAttribIPointer(location, size, type, static_cast<GLsizei>(stride),
                                           as_pointer(offset));
        gl.VertexAttribPointer(location, size, type, normalized, static_cast<GLsizei>(stride),
                               as_pointer(offset));
    };
    const GLenum type = name_in({GL_FLOAT, GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT,
                                 GL_INT, GL_UNSIGNED_INT, GL_HALF_FLOAT, GL_FIXED},
                                attribute.type);
    bound.pointer.set(point, uploaded(GL_ARRAY_BUFFER, *attribute.buffer),
                      attribute.stored_components, type, attribute.normalized,
                      attribute.number != NumberType::float32, attribute.stride, attribute.offset);
    bound.divisor.set(gl.VertexAttribDivisor, location, attribute.divisor);
}

}  // namespace rastrum::detail::opengl
