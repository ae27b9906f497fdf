#include <bit>
#include <limits>

#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

using Kind = GlslType::Kind;

/// A bool takes either kind of number, and a sampler takes an int.
bool takes(const GlslType& uniform, const GlslType& given) {
    return uniform.rows == given.rows && uniform.columns == given.columns &&
           (uniform.kind == given.kind || uniform.kind == Kind::boolean ||
            (uniform.is_sampler() && given.kind == Kind::integer));
}

void check_uniform(const compiler::Uniform& uniform, const GlslType& given, GLsizei count) {
    if (!takes(uniform.type, given)) {
        refuse(GL_INVALID_OPERATION, {"location is that of ", uniform.name, ", which has type ",
                                      uniform.type.name(), ", not ", given.name()});
    }
    if (count > 1 && uniform.array_size == 0) {
        refuse(GL_INVALID_OPERATION, {"count is ", count, ", but ", uniform.name, " is no array"});
    }
}

template <class Number>
void set_uniform(const char* function, GLint location, GLsizei count, const Number* numbers,
                 int rows, int columns = 1, GLboolean transpose = GL_FALSE) {
    call(function, [&](Context& gl) {
        require_not_negative("count", count);
        require_range("transpose", transpose, GL_FALSE, GL_FALSE);
        if (!gl.program) refuse(GL_INVALID_OPERATION, {"no program is in use; call glUseProgram"});
        if (location == -1) return;
        LinkedProgram& linked = *gl.program->linked;
        const LinkedProgram::Element first = linked.at(location);
        const GlslType& type = first.uniform->type;
        check_uniform(*first.uniform,
                      {std::integral<Number> ? Kind::integer : Kind::floating, rows, columns},
                      count);

        // Values past the end of an array are ignored.
        const int elements = std::min(count, first.uniform->elements() - first.index);
        const std::span given = checked_array("count", elements * rows * columns, "value", numbers);
        for (const Number unit : type.is_sampler() ? given : given.first(0)) {
            require_range("the texture unit", nearest_integer(unit), 0, std::ssize(gl.units) - 1);
        }
        std::ranges::transform(given, linked.values.words.begin() + first.word(), [&](Number n) {
            return type.kind == Kind::boolean ? n != 0 : std::bit_cast<std::uint32_t>(n);
        });
    });
}

template <class Number, std::size_t Rows>
void set_vector(const char* function, GLint location, const Number (&numbers)[Rows]) {
    set_uniform(function, location, 1, numbers, Rows);
}

template <class Number>
void get_uniform(const char* function, GLuint program, GLint location, GLsizei capacity,
                 Number* params) {
    call(function, [&](Context& gl) {
        const LinkedProgram& linked = gl.shared->programs.program(program)->checked_link();
        const LinkedProgram::Element element = linked.at(location);
        const GlslType& type = element.uniform->type;
        if (std::cmp_less(capacity, type.components() * sizeof(Number))) {
            refuse(GL_INVALID_OPERATION, {"bufSize is ", capacity, ", but a ", type.name(),
                                          " takes ", type.components() * sizeof(Number), " bytes"});
        }
        require_pointer("params", params);
        for (int i = 0; i < type.components(); ++i) {
            const std::uint32_t word = linked.values.words[element.word() + i];
            const Values value = type.kind == Kind::floating ? Values(std::bit_cast<float>(word))
                                                             : Values(std::bit_cast<GLint>(word));
            value.write("params", params + i);
        }
    });
}

constexpr GLsizei any_capacity = std::numeric_limits<GLsizei>::max();

}  // namespace

void glUniform1f(GLint location, GLfloat v0) { set_vector(__func__, location, {v0}); }
void glUniform2f(GLint location, GLfloat v0, GLfloat v1) {
    set_vector(__func__, location, {v0, v1});
}
void glUniform3f(GLint location, GLfloat v0, GLfloat v1, GLfloat v2) {
    set_vector(__func__, location, {v0, v1, v2});
}
void glUniform4f(GLint location, GLfloat v0, GLfloat v1, GLfloat v2, GLfloat v3) {
    set_vector(__func__, location, {v0, v1, v2, v3});
}

void glUniform1i(GLint location, GLint v0) { set_vector(__func__, location, {v0}); }
void glUniform2i(GLint location, GLint v0, GLint v1) { set_vector(__func__, location, {v0, v1}); }
void glUniform3i(GLint location, GLint v0, GLint v1, GLint v2) {
    set_vector(__func__, location, {v0, v1, v2});
}
void glUniform4i(GLint location, GLint v0, GLint v1, GLint v2, GLint v3) {
    set_vector(__func__, location, {v0, v1, v2, v3});
}

void glUniform1fv(GLint location, GLsizei count, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 1);
}
void glUniform2fv(GLint location, GLsizei count, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 2);
}
void glUniform3fv(GLint location, GLsizei count, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 3);
}
void glUniform4fv(GLint location, GLsizei count, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 4);
}

void glUniform1iv(GLint location, GLsizei count, const GLint* value) {
    set_uniform(__func__, location, count, value, 1);
}
void glUniform2iv(GLint location, GLsizei count, const GLint* value) {
    set_uniform(__func__, location, count, value, 2);
}
void glUniform3iv(GLint location, GLsizei count, const GLint* value) {
    set_uniform(__func__, location, count, value, 3);
}
void glUniform4iv(GLint location, GLsizei count, const GLint* value) {
    set_uniform(__func__, location, count, value, 4);
}

void glUniformMatrix2fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 2, 2, transpose);
}
void glUniformMatrix3fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 3, 3, transpose);
}
void glUniformMatrix4fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat* value) {
    set_uniform(__func__, location, count, value, 4, 4, transpose);
}

void glGetUniformfv(GLuint program, GLint location, GLfloat* params) {
    get_uniform(__func__, program, location, any_capacity, params);
}
void glGetnUniformfvKHR(GLuint program, GLint location, GLsizei bufSize, GLfloat* params) {
    get_uniform(__func__, program, location, bufSize, params);
}
void glGetnUniformfvEXT(GLuint program, GLint location, GLsizei bufSize, GLfloat* params) {
    get_uniform(__func__, program, location, bufSize, params);
}
void glGetUniformiv(GLuint program, GLint location, GLint* params) {
    get_uniform(__func__, program, location, any_capacity, params);
}
void glGetnUniformivKHR(GLuint program, GLint location, GLsizei bufSize, GLint* params) {
    get_uniform(__func__, program, location, bufSize, params);
}
void glGetnUniformivEXT(GLuint program, GLint location, GLsizei bufSize, GLint* params) {
    get_uniform(__func__, program, location, bufSize, params);
}
