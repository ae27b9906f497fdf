#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

Values shader_parameter(const ShaderObject& shader, GLenum pname) {
    switch (pname) {
        case GL_SHADER_TYPE: return shader_types[shader.stage];
        case GL_DELETE_STATUS: return shader.deleted;
        case GL_COMPILE_STATUS: return shader.compiled != nullptr;
        case GL_INFO_LOG_LENGTH: return shader.log_length();
        case GL_SHADER_SOURCE_LENGTH: return shader.source ? shader.source->size() + 1 : 0;
        default:
            refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname}, ", which a shader does not have"});
    }
}

}  // namespace

GLuint glCreateShader(GLenum type) {
    return ask<GLuint>(__func__, 0, [&](Context& gl) {
        const compiler::Stage stage = shader_types.parse("type", type);
        auto& names = gl.shared->programs.names;
        return names.find_or_make<ShaderObject>(names.generate(), stage)->name;
    });
}

void glDeleteShader(GLuint shader) {
    call(__func__, [&](Context& gl) {
        if (shader != 0) gl.shared->programs.erase(*gl.shared->programs.shader(shader));
    });
}

GLboolean glIsShader(GLuint shader) {
    return ask(__func__, false, [&](Context& gl) {
        return dynamic_cast<ShaderObject*>(gl.shared->programs.names.find(shader).get()) != nullptr;
    });
}

void glShaderSource(GLuint shader, GLsizei count, const GLchar* const* string,
                    const GLint* length) {
    call(__func__, [&](Context& gl) {
        const auto object = gl.shared->programs.shader(shader);
        std::string source;
        for (const GLchar* const& piece : checked_array("count", count, "string", string)) {
            require_pointer("a string", piece);
            const GLint size = length != nullptr ? length[&piece - string] : -1;
            // A length may count a final zero, or more.
            const std::string_view text = size < 0 ? piece : std::string_view(piece, size);
            source += text.substr(0, text.find('\0'));
        }
        object->source = std::move(source);
    });
}

void glCompileShader(GLuint shader) {
    const char* const function = __func__;
    call(function, [&](Context& gl) {
        const auto object = gl.shared->programs.shader(shader);
        object->compile();
        if (object->compiled) return;
        gl.warn(function, {object->first_fault()}, GL_DEBUG_SOURCE_SHADER_COMPILER_KHR);
    });
}

void glGetShaderiv(GLuint shader, GLenum pname, GLint* params) {
    call(__func__, [&](Context& gl) {
        shader_parameter(*gl.shared->programs.shader(shader), pname).write("params", params);
    });
}

void glGetShaderInfoLog(GLuint shader, GLsizei bufSize, GLsizei* length, GLchar* infoLog) {
    call(__func__, [&](Context& gl) {
        copy_text(gl.shared->programs.shader(shader)->log, bufSize, length, infoLog);
    });
}

void glGetShaderSource(GLuint shader, GLsizei bufSize, GLsizei* length, GLchar* source) {
    call(__func__, [&](Context& gl) {
        copy_text(gl.shared->programs.shader(shader)->source.value_or(""), bufSize, length, source);
    });
}

/// Every precision is 32 bits.
void glGetShaderPrecisionFormat(GLenum shadertype, GLenum precisiontype, GLint* range,
                                GLint* precision) {
    call(__func__, [&](Context& /*gl*/) {
        std::ignore = shader_types.parse("shadertype", shadertype);
        const bool is_integer =
            require_one_of("precisiontype", precisiontype,
                           {RASTRUM_NAMED(GL_LOW_FLOAT), RASTRUM_NAMED(GL_MEDIUM_FLOAT),
                            RASTRUM_NAMED(GL_HIGH_FLOAT), RASTRUM_NAMED(GL_LOW_INT),
                            RASTRUM_NAMED(GL_MEDIUM_INT), RASTRUM_NAMED(GL_HIGH_INT)}) >= 3;
        require_pointer("precision", precision);
        (is_integer ? Values(31, 30) : Values(127, 127)).write("range", range);
        *precision = is_integer ? 0 : 23;
    });
}

/// A hint, and the compiler keeps nothing worth releasing.
void glReleaseShaderCompiler() {
    call(__func__, [](Context& /*gl*/) {});
}

void glShaderBinary(GLsizei /*count*/, const GLuint* /*shaders*/, GLenum binaryFormat,
                    const void* /*binary*/, GLsizei /*length*/) {
    call(__func__, [&](Context& /*gl*/) {
        refuse(GL_INVALID_ENUM,
               {"binaryFormat is ", Hex{binaryFormat}, ", but there are no binary formats"});
    });
}
