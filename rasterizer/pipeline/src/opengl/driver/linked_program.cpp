#include "opengl/driver/linked_program.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include <internal/escape.hpp>
#include "opengl/driver/context.hpp"
#include "opengl/glsl_syntax.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {
namespace {

/// By columns, from 1, and rows, from 1.
constexpr std::array<std::array<GLenum, 4>, 4> float_types{
    {{GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4},
     {GL_NONE, GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4},
     {GL_NONE, GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4},
     {GL_NONE, GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4}}};
/// By NumberType, from int32, and rows, from 1.
constexpr std::array<std::array<GLenum, 4>, 3> integer_types{
    {{GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4},
     {GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4},
     {GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4}}};
constexpr std::array<GLenum, 3> sampler_types{GL_SAMPLER_2D, GL_SAMPLER_CUBE, GL_SAMPLER_2D_SHADOW};

GLenum gl_type(const ValueType& type) {
    if (type.number == NumberType::float32) return float_types[type.columns - 1][type.rows - 1];
    return integer_types[static_cast<std::size_t>(type.number) - 1][type.rows - 1];
}

void upload_numbers(GLint location, const ValueType& type, int count, const float* floats) {
    const auto [rows, columns, number] = type;
    if (number == NumberType::uint32) {
        const std::array upload{gl.Uniform1uiv, gl.Uniform2uiv, gl.Uniform3uiv, gl.Uniform4uiv};
        return upload[rows - 1](location, count, reinterpret_cast<const GLuint*>(floats));
    }
    if (number != NumberType::float32) {
        const std::array upload{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv};
        return upload[rows - 1](location, count, reinterpret_cast<const GLint*>(floats));
    }
    if (columns == 1) {
        const std::array upload{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv};
        return upload[rows - 1](location, count, floats);
    }
    const std::array upload{gl.UniformMatrix2fv,   gl.UniformMatrix2x3fv, gl.UniformMatrix2x4fv,
                            gl.UniformMatrix3x2fv, gl.UniformMatrix3fv,   gl.UniformMatrix3x4fv,
                            gl.UniformMatrix4x2fv, gl.UniformMatrix4x3fv, gl.UniformMatrix4fv};
    upload[3 * (columns - 2) + rows - 2](location, count, GL_FALSE, floats);
}

/// The first line of a shader's or a program's log.
std::string first_complaint(PFNGLGETSHADERINFOLOGPROC get_log, GLuint object) {
    std::array<char, 512> log{};
    get_log(object, log.size(), nullptr, log.data());
    return {log.data(), std::strcspn(log.data(), "\r\n")};
}

void attach_compiled(GLuint program, GLenum stage, std::string_view source) {
    const GLuint shader = gl.CreateShader(stage);
    const char* const text = source.data();
    const auto length = static_cast<GLint>(source.size());
    gl.ShaderSource(shader, 1, &text, &length);
    gl.CompileShader(shader);
    gl.AttachShader(program, shader);
    gl.DeleteShader(shader);  // takes effect when the program is deleted

    GLint compiled = GL_FALSE;
    gl.GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_TRUE) return;
    throw Error(std::string(stage == GL_VERTEX_SHADER ? "the vertex" : "the fragment") +
                " shader's GLSL does not compile: " + first_complaint(gl.GetShaderInfoLog, shader));
}

int program_integer(GLuint program, GLenum name) {
    GLint value = 0;
    gl.GetProgramiv(program, name, &value);
    return value;
}

}  // namespace

ActiveUniform::ActiveUniform(std::string name, GLint location, GLenum type, int count)
    : name_(std::move(name)), location_(location), type_(type), count_(count) {}

bool ActiveUniform::is_sampler() const {
    return std::find(sampler_types.begin(), sampler_types.end(), type_) != sampler_types.end();
}

void ActiveUniform::expect(GLenum type, const char* given) const {
    if (type == type_) return;
    throw Error("the uniform " + message_quoted(name_) + " is given a value of type " + given +
                ", but its GLSL declares another type");
}

void ActiveUniform::set_numbers(std::span<const float> numbers, const ValueType& type) {
    if (gl_type(type) != type_) expect(gl_type(type), type_name(type).c_str());
    if (numbers.empty() ||
        (numbers.size() == numbers_.size() &&
         std::memcmp(numbers.data(), numbers_.data(), numbers.size_bytes()) == 0)) {
        return;
    }
    numbers_.assign(numbers.begin(), numbers.end());
    const int count = std::min(count_, static_cast<int>(numbers.size()) / type.size());
    upload_numbers(location_, type, count, numbers.data());
}

void ActiveUniform::set_integer(int value) {
    if (type_ != GL_BOOL) expect(GL_INT, "int or bool");
    if (std::exchange(integer_, value) != value) gl.Uniform1i(location_, value);
}

void ActiveUniform::assign_unit(int unit) {
    integer_ = unit;
    gl.Uniform1i(location_, unit);
}

int ActiveUniform::unit_for(SamplerKind kind) const {
    expect(sampler_types[static_cast<std::size_t>(kind)], type_name(kind));
    return integer_;
}

LinkedProgram::LinkedProgram(std::string_view vertex_source, std::string_view fragment_source,
                             std::span<const std::string> attribute_names)
    : name_(gl.CreateProgram()) {
    try {
        attach_compiled(name_, GL_VERTEX_SHADER, vertex_source);
        attach_compiled(name_, GL_FRAGMENT_SHADER, fragment_source);
        for (GLuint location = 0; location < attribute_names.size(); ++location) {
            const std::string& name = attribute_names[location];
            if (!name.empty()) gl.BindAttribLocation(name_, location, name.c_str());
        }
        gl.LinkProgram(name_);
        if (program_integer(name_, GL_LINK_STATUS) != GL_TRUE) {
            throw Error("OpenGL cannot link the two shaders: " +
                        first_complaint(gl.GetProgramInfoLog, name_));
        }
    } catch (...) {
        gl.DeleteProgram(name_);
        throw;
    }
    const int previous = gl_integer(GL_CURRENT_PROGRAM);
    gl.UseProgram(name_);
    list_uniforms();
    gl.UseProgram(previous);
}

void LinkedProgram::list_uniforms() {
    std::vector<char> text(program_integer(name_, GL_ACTIVE_UNIFORM_MAX_LENGTH) + 1);
    int units = 0;
    for (int k = 0; k < program_integer(name_, GL_ACTIVE_UNIFORMS); ++k) {
        GLint count = 0;
        GLenum type = GL_NONE;
        gl.GetActiveUniform(name_, k, static_cast<GLsizei>(text.size()), nullptr, &count, &type,
                            text.data());
        std::string name = text.data();
        if (name.starts_with("gl_")) continue;
        if (name.ends_with("[0]")) name.resize(name.size() - 3);
        const auto add = [&](const std::string& whole, int elements) -> ActiveUniform& {
            return uniforms_.emplace_back(whole, gl.GetUniformLocation(name_, whole.c_str()), type,
                                          elements);
        };
        if (!add(name, count).is_sampler()) continue;

        // The further elements of an array of samplers are uniforms of their own.
        uniforms_.back().assign_unit(units++);
        for (int element = 1; element < count; ++element) {
            add(name + "[" + std::to_string(element) + "]", 1).assign_unit(units++);
        }
    }
}

ActiveUniform* LinkedProgram::find(std::string_view name) {
    const auto found = std::find_if(uniforms_.begin(), uniforms_.end(),
                                    [&](const ActiveUniform& each) { return each.name() == name; });
    return found == uniforms_.end() ? nullptr : &*found;
}

}  // namespace rastrum::detail::opengl
