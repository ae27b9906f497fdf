#pragma once

#include <array>

#include "gl/buffer.hpp"
#include "gl/enums.hpp"
#include "gl/program.hpp"

// From glVertexAttribPointer's state to the vertices and indices of one draw.
namespace rastrum::gles {

struct AttributeArray {
    bool enabled = false;
    GLint size = 4;
    std::size_t type = 0;  ///< among attribute_types
    bool normalized = false;
    GLsizei stride = 0;
    const void* pointer = nullptr;  ///< with a buffer, an offset into it
    std::shared_ptr<BufferObject> buffer{};
    bool lost_its_buffer = false;  ///< to deletion, so the pointer is still not an address
    GLuint divisor = 0;
};

struct VertexArrayObject : Object {
    std::array<AttributeArray, shader_limits.vertex_attributes> arrays;
    std::shared_ptr<BufferObject> indices;
};

/// What the attributes without an array are.
using AttributeConstants = std::array<glm::vec4, shader_limits.vertex_attributes>;

/// The arguments of a draw call. Neither count is 0.
struct VertexRequest {
    GLint first = 0;
    GLsizei count = 0;
    GLsizei instances = 1;
    std::size_t index_size = 0;  ///< in bytes; 0 without indices
    const void* indices = nullptr;
};

struct VertexInput {
    std::shared_ptr<const detail::VertexArray> array;
    IndexBuffer indices{};  ///< may be empty
    std::size_t first = 0;
};

/// Fails if the draw would read past a buffer. What is in the client's memory is copied.
[[nodiscard]] VertexInput gather_vertices(const VertexRequest& request,
                                          const VertexArrayObject& arrays,
                                          const AttributeConstants& constants,
                                          const LinkedProgram& program);

}  // namespace rastrum::gles
