#include <cstring>

#include "gl/context.hpp"

using namespace rastrum::gles;

namespace {

std::shared_ptr<BufferObject>& buffer_binding(Context& gl, GLenum target) {
    require_one_of("target", target,
                   {RASTRUM_NAMED(GL_ARRAY_BUFFER), RASTRUM_NAMED(GL_ELEMENT_ARRAY_BUFFER)});
    return target == GL_ARRAY_BUFFER ? gl.array_buffer : gl.vertex_array->indices;
}

BufferObject& bound_buffer(Context& gl, GLenum target) {
    if (const auto& buffer = buffer_binding(gl, target)) return *buffer;
    refuse(GL_INVALID_OPERATION,
           {"target is ", target == GL_ARRAY_BUFFER ? "GL_ARRAY_BUFFER" : "GL_ELEMENT_ARRAY_BUFFER",
            ", to which no buffer is bound"});
}

void check_byte_range(GLintptr offset, GLsizeiptr size, std::size_t available) {
    require_not_negative("offset", offset);
    require_not_negative("size", size);
    if (std::cmp_less_equal(offset, available) && std::cmp_less_equal(size, available - offset)) {
        return;
    }
    refuse(GL_INVALID_VALUE,
           {"offset is ", offset, " and size is ", size, ", but there are ", available, " bytes"});
}

void require_mapped(const BufferObject& buffer, bool mapped) {
    if (buffer.mapping.has_value() == mapped) return;
    refuse(GL_INVALID_OPERATION,
           {"buffer ", buffer.name, mapped ? " is not mapped" : " is mapped; unmap it first"});
}

void check_map_access(GLbitfield access) {
    constexpr GLbitfield discarding = GL_MAP_INVALIDATE_RANGE_BIT_EXT |
                                      GL_MAP_INVALIDATE_BUFFER_BIT_EXT |
                                      GL_MAP_UNSYNCHRONIZED_BIT_EXT;
    constexpr GLbitfield known =
        GL_MAP_READ_BIT_EXT | GL_MAP_WRITE_BIT_EXT | GL_MAP_FLUSH_EXPLICIT_BIT_EXT | discarding;
    const auto has = [&](GLbitfield bits) { return (access & bits) != 0; };
    const auto require = [&](bool holds, GLenum code, const char* rule) {
        if (!holds) refuse(code, {"access is ", Hex{access}, "; ", rule});
    };
    require(!has(~known), GL_INVALID_VALUE, "it may have only the GL_MAP_* bits");
    require(has(GL_MAP_READ_BIT_EXT | GL_MAP_WRITE_BIT_EXT), GL_INVALID_OPERATION,
            "it must allow reading or writing");
    require(!has(GL_MAP_READ_BIT_EXT) || !has(discarding), GL_INVALID_OPERATION,
            "what is read cannot be invalidated or unsynchronized");
    require(!has(GL_MAP_FLUSH_EXPLICIT_BIT_EXT) || has(GL_MAP_WRITE_BIT_EXT), GL_INVALID_OPERATION,
            "only what is written can be flushed");
}

void* map(BufferObject& buffer, std::size_t offset, std::size_t size, GLbitfield access) {
    require_mapped(buffer, false);
    buffer.mapping = {buffer.open(offset, size), access};
    return buffer.mapping->bytes.data();
}

}  // namespace

void glGenBuffers(GLsizei n, GLuint* buffers) {
    call(__func__, [&](Context& gl) {
        gl.shared->buffers.generate(checked_array("n", n, "buffers", buffers));
    });
}

void glDeleteBuffers(GLsizei n, const GLuint* buffers) {
    call(__func__, [&](Context& gl) {
        for (const GLuint name : checked_array("n", n, "buffers", buffers)) {
            const auto buffer = gl.shared->buffers.remove(name);
            if (!buffer) continue;
            buffer->mapping.reset();
            if (gl.array_buffer == buffer) gl.array_buffer.reset();
            if (gl.vertex_array->indices == buffer) gl.vertex_array->indices.reset();
            for (AttributeArray& array : gl.vertex_array->arrays) {
                if (array.buffer != buffer) continue;
                array.buffer.reset();
                array.lost_its_buffer = true;
            }
        }
    });
}

GLboolean glIsBuffer(GLuint buffer) {
    return ask(__func__, false,
               [&](Context& gl) { return gl.shared->buffers.find(buffer) != nullptr; });
}

void glBindBuffer(GLenum target, GLuint buffer) {
    call(__func__, [&](Context& gl) {
        auto& binding = buffer_binding(gl, target);
        binding = gl.shared->buffers.find_or_make(buffer);
    });
}

void glBufferData(GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
    call(__func__, [&](Context& gl) {
        buffer_binding(gl, target);
        require_one_of("usage", usage,
                       {RASTRUM_NAMED(GL_STREAM_DRAW), RASTRUM_NAMED(GL_STATIC_DRAW),
                        RASTRUM_NAMED(GL_DYNAMIC_DRAW)});
        require_not_negative("size", size);
        BufferObject& buffer = bound_buffer(gl, target);
        buffer.replace(size, data);
        buffer.usage = usage;
    });
}

void glBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
    call(__func__, [&](Context& gl) {
        BufferObject& buffer = bound_buffer(gl, target);
        check_byte_range(offset, size, buffer.size());
        require_mapped(buffer, false);
        if (size > 0 && data != nullptr) std::memcpy(buffer.open(offset, size).data(), data, size);
    });
}

void glGetBufferParameteriv(GLenum target, GLenum pname, GLint* params) {
    call(__func__, [&](Context& gl) {
        const std::size_t which = require_one_of(
            "pname", pname,
            {RASTRUM_NAMED(GL_BUFFER_SIZE), RASTRUM_NAMED(GL_BUFFER_USAGE),
             RASTRUM_NAMED(GL_BUFFER_ACCESS_OES), RASTRUM_NAMED(GL_BUFFER_MAPPED_OES)});
        const BufferObject& buffer = bound_buffer(gl, target);
        require_pointer("params", params);
        const std::array<std::size_t, 4> values{buffer.size(), buffer.usage, GL_WRITE_ONLY_OES,
                                                buffer.mapping.has_value()};
        *params = static_cast<GLint>(values[which]);
    });
}

void* glMapBufferOES(GLenum target, GLenum access) {
    return ask<void*>(__func__, nullptr, [&](Context& gl) {
        require_one_of("access", access, {RASTRUM_NAMED(GL_WRITE_ONLY_OES)});
        BufferObject& buffer = bound_buffer(gl, target);
        return map(buffer, 0, buffer.size(), GL_MAP_WRITE_BIT_EXT);
    });
}

void* glMapBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access) {
    return ask<void*>(__func__, nullptr, [&](Context& gl) {
        BufferObject& buffer = bound_buffer(gl, target);
        check_byte_range(offset, length, buffer.size());
        if (length == 0) refuse(GL_INVALID_OPERATION, {"length is 0; it must be positive"});
        check_map_access(access);
        return map(buffer, offset, length, access);
    });
}

void glFlushMappedBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length) {
    call(__func__, [&](Context& gl) {
        const BufferObject& buffer = bound_buffer(gl, target);
        require_mapped(buffer, true);
        if ((buffer.mapping->access & GL_MAP_FLUSH_EXPLICIT_BIT_EXT) == 0) {
            refuse(GL_INVALID_OPERATION,
                   {"buffer ", buffer.name, " was mapped without GL_MAP_FLUSH_EXPLICIT_BIT_EXT"});
        }
        // A mapping is the buffer's own memory, so there is nothing more to do.
        check_byte_range(offset, length, buffer.mapping->bytes.size());
    });
}

GLboolean glUnmapBufferOES(GLenum target) {
    return ask(__func__, false, [&](Context& gl) {
        BufferObject& buffer = bound_buffer(gl, target);
        require_mapped(buffer, true);
        buffer.mapping.reset();
        return true;
    });
}

void glGetBufferPointervOES(GLenum target, GLenum pname, void** params) {
    call(__func__, [&](Context& gl) {
        require_one_of("pname", pname, {RASTRUM_NAMED(GL_BUFFER_MAP_POINTER_OES)});
        const BufferObject& buffer = bound_buffer(gl, target);
        require_pointer("params", params);
        *params = buffer.mapping ? buffer.mapping->bytes.data() : nullptr;
    });
}
