#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum::gles;

namespace {

AttributeArray& attribute_array(Context& gl, GLuint index) {
    require_range("index", index, 0, shader_limits.vertex_attributes - 1);
    return gl.vertex_array->arrays[index];
}

void set_constant(const char* function, GLuint index, int count, const GLfloat* values) {
    call(function, [&](Context& gl) {
        attribute_array(gl, index);
        require_pointer("v", values);
        gl.constants[index] = {0, 0, 0, 1};
        for (int i = 0; i < count; ++i) gl.constants[index][i] = values[i];
    });
}

Values attribute_parameter(Context& gl, GLuint index, GLenum pname) {
    const AttributeArray& array = attribute_array(gl, index);
    const glm::vec4& constant = gl.constants[index];
    switch (pname) {
        case GL_VERTEX_ATTRIB_ARRAY_ENABLED: return array.enabled;
        case GL_VERTEX_ATTRIB_ARRAY_SIZE: return array.size;
        case GL_VERTEX_ATTRIB_ARRAY_STRIDE: return array.stride;
        case GL_VERTEX_ATTRIB_ARRAY_TYPE: return attribute_types[array.type];
        case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED: return array.normalized;
        case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING: return name_of(array.buffer);
        case GL_VERTEX_ATTRIB_ARRAY_DIVISOR_EXT: return array.divisor;
        case GL_CURRENT_VERTEX_ATTRIB: return {constant.x, constant.y, constant.z, constant.w};
        default:
            refuse(GL_INVALID_ENUM,
                   {"pname is ", Hex{pname}, ", which an attribute does not have"});
    }
}

}  // namespace

void glGenVertexArraysOES(GLsizei n, GLuint* arrays) {
    call(__func__,
         [&](Context& gl) { gl.vertex_arrays.generate(checked_array("n", n, "arrays", arrays)); });
}

void glDeleteVertexArraysOES(GLsizei n, const GLuint* arrays) {
    call(__func__, [&](Context& gl) {
        for (const GLuint name : checked_array("n", n, "arrays", arrays)) {
            if (gl.vertex_arrays.remove(name) == gl.vertex_array) {
                gl.vertex_array = gl.default_vertex_array;
            }
        }
    });
}

GLboolean glIsVertexArrayOES(GLuint array) {
    return ask(__func__, false,
               [&](Context& gl) { return gl.vertex_arrays.find(array) != nullptr; });
}

void glBindVertexArrayOES(GLuint array) {
    call(__func__, [&](Context& gl) {
        if (array != 0 && !gl.vertex_arrays.is_generated(array)) {
            refuse(GL_INVALID_OPERATION,
                   {"array is ", array, "; it must be 0 or come from glGenVertexArraysOES"});
        }
        gl.vertex_array =
            array == 0 ? gl.default_vertex_array : gl.vertex_arrays.find_or_make(array);
    });
}

void glVertexAttribPointer(GLuint index, GLint size, GLenum type, GLboolean normalized,
                           GLsizei stride, const void* pointer) {
    call(__func__, [&](Context& gl) {
        AttributeArray& array = attribute_array(gl, index);
        require_range("size", size, 1, 4);
        const std::size_t which = place_among(attribute_types, "type", type);
        require_not_negative("stride", stride);
        if (gl.vertex_array->name != 0 && !gl.array_buffer && pointer != nullptr) {
            refuse(GL_INVALID_OPERATION, {"pointer is not null, and no buffer is bound; a vertex "
                                          "array object cannot hold a client's array"});
        }
        array = {.enabled = array.enabled,
                 .size = size,
                 .type = which,
                 .normalized = normalized != GL_FALSE,
                 .stride = stride,
                 .pointer = pointer,
                 .buffer = gl.array_buffer,
                 .divisor = array.divisor};
    });
}

void glEnableVertexAttribArray(GLuint index) {
    call(__func__, [&](Context& gl) { attribute_array(gl, index).enabled = true; });
}
void glDisableVertexAttribArray(GLuint index) {
    call(__func__, [&](Context& gl) { attribute_array(gl, index).enabled = false; });
}

void glVertexAttribDivisorEXT(GLuint index, GLuint divisor) {
    call(__func__, [&](Context& gl) { attribute_array(gl, index).divisor = divisor; });
}
void glVertexAttribDivisorANGLE(GLuint index, GLuint divisor) {
    call(__func__, [&](Context& gl) { attribute_array(gl, index).divisor = divisor; });
}

void glVertexAttrib1fv(GLuint index, const GLfloat* v) { set_constant(__func__, index, 1, v); }
void glVertexAttrib2fv(GLuint index, const GLfloat* v) { set_constant(__func__, index, 2, v); }
void glVertexAttrib3fv(GLuint index, const GLfloat* v) { set_constant(__func__, index, 3, v); }
void glVertexAttrib4fv(GLuint index, const GLfloat* v) { set_constant(__func__, index, 4, v); }
void glVertexAttrib1f(GLuint index, GLfloat x) { set_constant(__func__, index, 1, &x); }
void glVertexAttrib2f(GLuint index, GLfloat x, GLfloat y) {
    set_constant(__func__, index, 2, std::array{x, y}.data());
}
void glVertexAttrib3f(GLuint index, GLfloat x, GLfloat y, GLfloat z) {
    set_constant(__func__, index, 3, std::array{x, y, z}.data());
}
void glVertexAttrib4f(GLuint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w) {
    set_constant(__func__, index, 4, std::array{x, y, z, w}.data());
}

void glGetVertexAttribfv(GLuint index, GLenum pname, GLfloat* params) {
    call(__func__,
         [&](Context& gl) { attribute_parameter(gl, index, pname).write("params", params); });
}
void glGetVertexAttribiv(GLuint index, GLenum pname, GLint* params) {
    call(__func__,
         [&](Context& gl) { attribute_parameter(gl, index, pname).write("params", params); });
}

void glGetVertexAttribPointerv(GLuint index, GLenum pname, void** pointer) {
    call(__func__, [&](Context& gl) {
        const AttributeArray& array = attribute_array(gl, index);
        require_one_of("pname", pname, {RASTRUM_NAMED(GL_VERTEX_ATTRIB_ARRAY_POINTER)});
        require_pointer("pointer", pointer);
        *pointer = const_cast<void*>(array.pointer);
    });
}
