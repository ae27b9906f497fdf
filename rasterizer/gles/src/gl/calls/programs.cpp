#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

using Variables = std::vector<const GlslVariable*>;

/// Those of the last link, and so none if that failed.
const Variables& active(const ProgramObject& program, Variables LinkedProgram::*which) {
    static const Variables none;
    return program.link_succeeded ? *program.linked.*which : none;
}

std::size_t longest_name(const Variables& variables) {
    std::size_t longest = 0;
    for (const GlslVariable* variable : variables) {
        longest = std::max(longest, listed_name(*variable).size() + 1);
    }
    return longest;
}

Values program_parameter(const ProgramObject& program, GLenum pname) {
    const Variables& attributes = active(program, &LinkedProgram::attributes);
    const Variables& uniforms = active(program, &LinkedProgram::uniforms);
    switch (pname) {
        case GL_DELETE_STATUS: return program.deleted;
        case GL_LINK_STATUS: return program.link_succeeded;
        case GL_VALIDATE_STATUS: return program.validated;
        case GL_INFO_LOG_LENGTH: return program.log_length();
        case GL_ATTACHED_SHADERS:
            return 2 - std::count(program.shaders.begin(), program.shaders.end(), nullptr);
        case GL_ACTIVE_ATTRIBUTES: return attributes.size();
        case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH: return longest_name(attributes);
        case GL_ACTIVE_UNIFORMS: return uniforms.size();
        case GL_ACTIVE_UNIFORM_MAX_LENGTH: return longest_name(uniforms);
        default:
            refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname}, ", which a program does not have"});
    }
}

void describe_variable(const Variables& variables, GLuint index, GLsizei capacity, GLsizei* length,
                       GLint* size, GLenum* type, GLchar* name) {
    if (index >= variables.size()) {
        refuse(GL_INVALID_VALUE, {"index is ", index, ", but the program has ", variables.size(),
                                  " that are active"});
    }
    const GlslVariable& variable = *variables[index];
    copy_text(listed_name(variable), capacity, length, name);
    if (size != nullptr) *size = variable.elements();
    if (type != nullptr) *type = gl_type_of(variable.type);
}

}  // namespace

GLuint glCreateProgram() {
    return ask<GLuint>(__func__, 0, [&](Context& gl) {
        auto& names = gl.shared->programs.names;
        return names.find_or_make<ProgramObject>(names.generate())->name;
    });
}

void glDeleteProgram(GLuint program) {
    call(__func__, [&](Context& gl) {
        if (program != 0) gl.shared->programs.erase(*gl.shared->programs.program(program));
    });
}

GLboolean glIsProgram(GLuint program) {
    return ask(__func__, false, [&](Context& gl) {
        return dynamic_cast<ProgramObject*>(gl.shared->programs.names.find(program).get()) !=
               nullptr;
    });
}

void glAttachShader(GLuint program, GLuint shader) {
    call(__func__, [&](Context& gl) {
        const auto owner = gl.shared->programs.program(program);
        const auto object = gl.shared->programs.shader(shader);
        auto& slot = owner->shaders[static_cast<std::size_t>(object->stage)];
        if (slot) {
            refuse(GL_INVALID_OPERATION,
                   {"program ", program, " has a ", shader_types[object->stage].name, " already, ",
                    slot->name});
        }
        slot = object;
        ++object->uses;
    });
}

void glDetachShader(GLuint program, GLuint shader) {
    call(__func__, [&](Context& gl) {
        const auto owner = gl.shared->programs.program(program);
        const auto object = gl.shared->programs.shader(shader);
        auto& slot = owner->shaders[static_cast<std::size_t>(object->stage)];
        if (slot != object) {
            refuse(GL_INVALID_OPERATION,
                   {"shader is ", shader, ", which is not attached to program ", program});
        }
        slot.reset();
        gl.shared->programs.release(*object);
    });
}

void glGetAttachedShaders(GLuint program, GLsizei maxCount, GLsizei* count, GLuint* shaders) {
    call(__func__, [&](Context& gl) {
        const auto owner = gl.shared->programs.program(program);
        const std::span room = checked_array("maxCount", maxCount, "shaders", shaders);
        GLsizei written = 0;
        for (const auto& shader : owner->shaders) {
            if (shader && written < maxCount) room[written++] = shader->name;
        }
        if (count != nullptr) *count = written;
    });
}

void glBindAttribLocation(GLuint program, GLuint index, const GLchar* name) {
    call(__func__, [&](Context& gl) {
        const auto object = gl.shared->programs.program(program);
        require_range("index", index, 0, shader_limits.vertex_attributes - 1);
        require_pointer("name", name);
        if (std::string_view(name).starts_with("gl_")) {
            refuse(GL_INVALID_OPERATION, {"name is ", name, "; the prefix gl_ is reserved"});
        }
        object->bound_locations[name] = static_cast<int>(index);
    });
}

void glLinkProgram(GLuint program) {
    const char* const function = __func__;
    call(function, [&](Context& gl) {
        const auto object = gl.shared->programs.program(program);
        object->link();
        if (object->link_succeeded) return;
        gl.warn(function, {"program ", program, " does not link: ", object->first_fault()},
                GL_DEBUG_SOURCE_SHADER_COMPILER_KHR);
    });
}

void glValidateProgram(GLuint program) {
    call(__func__, [&](Context& gl) {
        const auto object = gl.shared->programs.program(program);
        if (object->link_succeeded) object->log = object->linked->sampler_conflict();
        if (!object->link_succeeded && object->log.empty()) object->log = "it has not been linked";
        object->validated = object->log.empty();
    });
}

void glUseProgram(GLuint program) {
    call(__func__, [&](Context& gl) {
        const auto object = program == 0 ? nullptr : gl.shared->programs.program(program);
        if (object) std::ignore = object->checked_link();
        gl.use(object);
    });
}

void glGetProgramiv(GLuint program, GLenum pname, GLint* params) {
    call(__func__, [&](Context& gl) {
        program_parameter(*gl.shared->programs.program(program), pname).write("params", params);
    });
}

void glGetProgramInfoLog(GLuint program, GLsizei bufSize, GLsizei* length, GLchar* infoLog) {
    call(__func__, [&](Context& gl) {
        copy_text(gl.shared->programs.program(program)->log, bufSize, length, infoLog);
    });
}

void glGetActiveAttrib(GLuint program, GLuint index, GLsizei bufSize, GLsizei* length, GLint* size,
                       GLenum* type, GLchar* name) {
    call(__func__, [&](Context& gl) {
        describe_variable(active(*gl.shared->programs.program(program), &LinkedProgram::attributes),
                          index, bufSize, length, size, type, name);
    });
}

void glGetActiveUniform(GLuint program, GLuint index, GLsizei bufSize, GLsizei* length, GLint* size,
                        GLenum* type, GLchar* name) {
    call(__func__, [&](Context& gl) {
        describe_variable(active(*gl.shared->programs.program(program), &LinkedProgram::uniforms),
                          index, bufSize, length, size, type, name);
    });
}

GLint glGetAttribLocation(GLuint program, const GLchar* name) {
    return ask(__func__, -1, [&](Context& gl) {
        const LinkedProgram& linked = gl.shared->programs.program(program)->checked_link();
        require_pointer("name", name);
        const auto found = std::ranges::find(linked.attributes, name, &GlslVariable::name);
        return found == linked.attributes.end() ? -1 : (*found)->location;
    });
}

GLint glGetUniformLocation(GLuint program, const GLchar* name) {
    return ask(__func__, -1, [&](Context& gl) {
        const LinkedProgram& linked = gl.shared->programs.program(program)->checked_link();
        require_pointer("name", name);
        return linked.location_of(name);
    });
}
