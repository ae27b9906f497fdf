#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rastrum/detail/record.hpp"
#include "rastrum/error.hpp"
#include "rastrum/glsl/uniform_array.hpp"
#include "rastrum/sampler.hpp"

// A functor, plain or generic, may carry the GLSL ES 3.00 that the OpenGL back end runs for it:
//
//   static constexpr std::string_view glsl_source = R"(#version 300 es ...)";
//   void visit_uniforms(UniformVisitor& visit) const { visit("model", model); }
//
// Field k of the vertex struct is `layout(location = k) in`, a matrix taking one location for
// each column, and color k is `layout(location = k) out`. The CPU back ends ignore both members.
namespace rastrum {

template <class Functor>
concept CarriesGlsl = std::convertible_to<decltype(Functor::glsl_source), std::string_view>;

/// Takes a functor's uniforms under the names that its GLSL gives them. Every uniform that the
/// GLSL uses must be named, with a value of its type; other names are ignored.
class UniformVisitor {
public:
    /// A float, a vector or a square matrix.
    template <detail::OfFloats Value> void operator()(std::string_view name, const Value& value) {
        visit_array(name, &value, 1);
    }

    template <class Value, std::size_t Count>
    void operator()(std::string_view name, const std::array<Value, Count>& values) {
        visit_array(name, values.data(), Count);
    }
    template <class Value>
    void operator()(std::string_view name, const std::vector<Value>& values) {
        visit_array(name, values.data(), values.size());
    }
    template <class Value, std::size_t Count>
    void operator()(std::string_view name, const glsl::UniformArray<Value, Count>& values) {
        (*this)(name, values.elements);
    }

    template <class Value>
    requires std::same_as<Value, int> || std::same_as<Value, bool>
    void operator()(std::string_view name, Value value) { visit_integer(name, value); }

    virtual void operator()(std::string_view name, const Sampler2D& sampler) = 0;
    virtual void operator()(std::string_view name, const SamplerCube& sampler) = 0;
    virtual void operator()(std::string_view name, const Sampler2DShadow& sampler) = 0;

    /// The elements of any type, tightly packed. Integers and truth values come as their bits.
    virtual void visit_numbers(std::string_view name, std::span<const float> numbers,
                               const detail::ValueType& type) {
        if (type.number != detail::NumberType::float32) refuse(name);
        visit_floats(name, numbers, type.rows, type.columns);
    }

protected:
    ~UniformVisitor() = default;

private:
    /// A visitor of functors, whose arrays are all of floats, may override this instead.
    virtual void visit_floats(std::string_view name, std::span<const float> /*floats*/,
                              int /*rows*/, int /*columns*/) {
        refuse(name);
    }
    virtual void visit_integer(std::string_view name, int value) = 0;

    [[noreturn]] static void refuse(std::string_view name) {
        throw Error("to take the uniform '" + std::string{name} +
                    "', a UniformVisitor must override visit_numbers");
    }

    template <class Value>
    void visit_array(std::string_view name, const Value* values, std::size_t count) {
        static_assert(detail::OfFloats<Value>,
                      "A uniform array holds floats, vectors or matrices.");
        using Shape = detail::Shape<Value>;
        const std::size_t size = count * Shape::rows * Shape::columns;
        visit_numbers(name, {reinterpret_cast<const float*>(values), size},
                      {Shape::rows, Shape::columns});
    }
};

}  // namespace rastrum
