#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "opengl/driver/functions.hpp"
#include "recording/recording.hpp"

namespace rastrum::detail::opengl {

/// A uniform that a program uses. It remembers its value, and uploads only a different one.
class ActiveUniform {
public:
    ActiveUniform(std::string name, GLint location, GLenum type, int count);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool is_sampler() const;

    /// These need the program to be in use. A value of the wrong type is an Error.
    /// Integers and truth values come as their bits.
    void set_numbers(std::span<const float> numbers, const ValueType& type);
    void set_integer(int value);
    void assign_unit(int unit);
    [[nodiscard]] int unit_for(SamplerKind kind) const;

private:
    void expect(GLenum type, const char* given) const;

    std::string name_;
    GLint location_;
    GLenum type_;
    int count_;
    std::vector<float> numbers_;
    int integer_ = 0;  ///< of a sampler, its texture unit
};

/// Two compiled and linked shaders. It lasts as long as its context.
class LinkedProgram {
public:
    /// The driver's complaint about a source is an Error.
    LinkedProgram(std::string_view vertex_source, std::string_view fragment_source,
                  std::span<const std::string> attribute_names);

    [[nodiscard]] GLuint name() const { return name_; }
    [[nodiscard]] std::span<ActiveUniform> uniforms() { return uniforms_; }
    /// Null if the program does not use it.
    [[nodiscard]] ActiveUniform* find(std::string_view name);

private:
    void list_uniforms();

    GLuint name_;
    std::vector<ActiveUniform> uniforms_;
};

}  // namespace rastrum::detail::opengl
