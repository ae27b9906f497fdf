#pragma once

#include <concepts>
#include <filesystem>
#include <memory>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rastrum/detail/helper_folder.hpp"
#include "rastrum/detail/program_inputs.hpp"
#include "rastrum/device.hpp"
#include "rastrum/glsl_type.hpp"

// Shaders written in GLSL ES 1.00 or 3.00. Link to rastrum::compiler.
namespace rastrum {

/// An attribute's name or its location.
class AttributeName {
public:
    AttributeName(int location) : location_(location) {}
    template <std::convertible_to<std::string_view> Text>
    AttributeName(const Text& name) : name_(name) {}

private:
    friend class ShaderProgram;
    std::string name_;
    int location_ = -1;
};

/// A vertex and a fragment shader, with the values of their uniforms and the sources of their
/// attributes, for Framebuffer::draw. Like a functor it is a value: copies share only the compiled
/// code, and changing it does not alter earlier draws. It belongs to no device.
class ShaderProgram {
public:
    /// A fault in the text is an Error that gives the file, the line and the reason.
    ShaderProgram(std::string_view vertex_text, std::string_view fragment_text);
    [[nodiscard]] static ShaderProgram from_files(const std::filesystem::path& vertex_file,
                                                  const std::filesystem::path& fragment_file);
    explicit ShaderProgram(std::shared_ptr<const compiler::Executable> executable);

    /// The active ones: those that main, or a function that it calls, mentions.
    [[nodiscard]] std::vector<GlslVariable> attributes() const;
    [[nodiscard]] std::vector<GlslVariable> uniforms() const;

    /// Sets a uniform, or an element such as "weights[2]", to a float, int, unsigned or bool, a glm
    /// vector or matrix of them, or a sampler. Uniforms start as zeros. A name that is not
    /// declared, or a value of another type, is an Error.
    template <detail::UniformValue Value>
    ShaderProgram& set(std::string_view name, const Value& value) {
        return set(name, std::span<const Value>(&value, 1));
    }

    /// Sets elements of an array, from its first or from the one that is named.
    template <std::ranges::input_range Values>
    requires detail::UniformValue<std::ranges::range_value_t<Values>> ShaderProgram& set(
        std::string_view name, const Values& values) {
        using Value = std::ranges::range_value_t<Values>;
        detail::UniformValues given;
        for (const Value& value : values) given.append(value);
        set_values(name, detail::glsl_type_of<Value>(), given);
        return *this;
    }

    /// For a type that is known only at run time: the components of one or more whole elements,
    /// matrices by columns. A number that the declared type cannot hold is an Error.
    ShaderProgram& set_numbers(std::string_view name, std::span<const double> numbers);

    /// Feeds an attribute from a buffer of scalars, vectors or matrices. One without a source is
    /// (0, 0, 0, 1).
    template <class Element>
    ShaderProgram& bind(const AttributeName& attribute, const Buffer<Element>& buffer,
                        const AttributeOptions& options = {}) {
        bind_source(attribute, buffer, {0, sizeof(Element)},
                    detail::component_type<detail::ElementOf<Element>>(), options);
        return *this;
    }

    /// From one member of a buffer of structs.
    template <class Element, class Source>
    ShaderProgram& bind(const AttributeName& attribute, const Buffer<Element>& buffer,
                        Source Element::*source, const AttributeOptions& options = {}) {
        bind_source(attribute, buffer, detail::place_of(source),
                    detail::component_type<detail::ElementOf<Source>>(), options);
        return *this;
    }

    /// The same for every vertex.
    template <detail::UniformNumbers Value>
    ShaderProgram& constant(const AttributeName& attribute, const Value& value) {
        detail::UniformValues given;
        given.append(value);
        set_constant(attribute, detail::glsl_type_of<Value>(), given);
        return *this;
    }

private:
    friend class Framebuffer;

    void set_values(std::string_view name, GlslType type, const detail::UniformValues& given);
    void bind_source(const AttributeName& attribute, const UntypedBuffer& buffer,
                     detail::MemberPlace source, detail::ComponentType type,
                     const AttributeOptions& options);
    void set_constant(const AttributeName& attribute, GlslType type,
                      const detail::UniformValues& given);
    [[nodiscard]] const GlslVariable& declared(const AttributeName& attribute) const;
    [[nodiscard]] detail::MemberPlace place_in_vertex(const GlslVariable& attribute) const;

    std::shared_ptr<const compiler::Executable> executable_;
    detail::UniformValues uniforms_;
    detail::ProgramLayout layout_;
};

}  // namespace rastrum
