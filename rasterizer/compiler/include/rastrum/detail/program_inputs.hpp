#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <variant>
#include <vector>

#include "rastrum/detail/shape.hpp"
#include "rastrum/glsl_type.hpp"
#include "rastrum/sampler.hpp"
#include "rastrum/vertex_layout.hpp"

namespace rastrum::compiler {
struct Executable;
}

// From C++ values to the uniforms and attributes of a GLSL program.
namespace rastrum::detail {

template <class X, class... Choices>
concept OneOf = (std::same_as<X, Choices> || ...);

template <class X>
concept UniformNumbers = OneOf < ElementOf<X>,
float, int, unsigned, bool > ;
template <class X>
concept UniformValue = UniformNumbers<X> || OneOf<X, Sampler2D, SamplerCube, Sampler2DShadow>;

template <UniformValue X> constexpr GlslType glsl_type_of() {
    using Element = ElementOf<X>;
    using Kind = GlslType::Kind;
    GlslType type{Kind::floating, Shape<X>::rows, Shape<X>::columns};
    if (std::same_as<Element, int>) type.kind = Kind::integer;
    if (std::same_as<Element, unsigned>) type.kind = Kind::unsigned_integer;
    if (std::same_as<Element, bool>) type.kind = Kind::boolean;
    if (std::same_as<X, Sampler2D>) type.kind = Kind::sampler_2d;
    if (std::same_as<X, SamplerCube>) type.kind = Kind::sampler_cube;
    if (std::same_as<X, Sampler2DShadow>) type.kind = Kind::sampler_2d_shadow;
    return type;
}

using SamplerOfAnyType = std::variant<Sampler2D, SamplerCube, Sampler2DShadow>;

struct UniformValues {
    /// One for each component, without padding, and matrices by columns. A bool is 0 or 1.
    std::vector<std::uint32_t> words;
    std::vector<SamplerOfAnyType> samplers;

    template <UniformValue X> void append(const X& value) {
        if constexpr (!UniformNumbers<X>) {
            samplers.emplace_back(value);
        } else if constexpr (has_rows<X>) {
            for (int i = 0; i < X::length(); ++i) append(value[i]);
        } else if constexpr (std::same_as<X, bool>) {
            words.push_back(value ? 1 : 0);
        } else {
            words.push_back(std::bit_cast<std::uint32_t>(value));
        }
    }
};

/// Field k is the attribute at location k.
struct ProgramLayout : UntypedLayout {
    explicit ProgramLayout(std::span<const Field> fields) : UntypedLayout(fields) {}
    using UntypedLayout::bind_member;
    using UntypedLayout::set_member;
};

}  // namespace rastrum::detail
