#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>

#include "rastrum/buffer.hpp"
#include "rastrum/detail/reflection.hpp"

namespace rastrum {

/// What the integers of a buffer stand for.
enum class Numbers {
    as_typed,
    half_floats,  ///< in 16-bit integers
    fixed_point   ///< in signed 32-bit integers, with 65536 as 1
};

/// How an attribute is read from a buffer, where the buffer's type does not say it all.
struct AttributeOptions {
    /// How many a vertex has in the buffer; the rest come from (0, 0, 0, 1). By default as many as
    /// the buffer's vector type has, or in a buffer of scalars as many as the attribute has.
    std::optional<int> components{};
    bool normalized = false;  ///< map integers to [0, 1], or to [-1, 1] if signed; for floats only
    std::size_t stride = 0;   ///< in bytes from one vertex to the next; 0 for tightly packed
    std::size_t offset = 0;   ///< in bytes to the first vertex
    int divisor = 0;          ///< if not 0, advance once every so many instances, not per vertex
    Numbers numbers = Numbers::as_typed;
};

namespace detail {

enum class ComponentType { float32, int8, uint8, int16, uint16, int32, uint32, float16, fixed32 };

template <class Component> struct Stored { using Type = Component; };
template <class Scalar> struct Stored<glsl::BasicInt<float, Scalar>> { using Type = Scalar; };

template <class Element> constexpr ComponentType component_type() {
    using Component = typename Stored<Element>::Type;
    static_assert(
        std::same_as<Component, float> || (std::integral<Component> && sizeof(Component) <= 4),
        "Attributes are read from floats or from integers of 8, 16 or 32 bits.");
    constexpr bool is_signed = std::is_signed_v<Component>;
    if (std::same_as<Component, float>) return ComponentType::float32;
    if (sizeof(Component) == 1) return is_signed ? ComponentType::int8 : ComponentType::uint8;
    if (sizeof(Component) == 2) return is_signed ? ComponentType::int16 : ComponentType::uint16;
    return is_signed ? ComponentType::int32 : ComponentType::uint32;
}

/// A member's place in its struct, in bytes.
struct MemberPlace {
    std::size_t offset;
    std::size_t size;
};

template <class Struct, class Member> MemberPlace place_of(Member Struct::*member) {
    const Struct example{};
    const auto* const start = reinterpret_cast<const std::byte*>(&example);
    const auto* const place = reinterpret_cast<const std::byte*>(&(example.*member));
    return {static_cast<std::size_t>(place - start), sizeof(Member)};
}

class UntypedLayout {
protected:
    explicit UntypedLayout(std::span<const Field> fields);
    void bind_member(MemberPlace attribute, const UntypedBuffer& buffer, MemberPlace source,
                     ComponentType type, const AttributeOptions& options);
    void set_member(MemberPlace attribute, const void* words);

private:
    friend struct Access;
    std::shared_ptr<const VertexArray> array_;
};

}  // namespace detail

/// Says where each member of a vertex shader's input comes from. A member without a source is
/// (0, 0, 0, 1). A layout is a value, and changing it does not alter earlier draws.
template <class Vertex> class VertexLayout : public detail::UntypedLayout {
public:
    VertexLayout() : UntypedLayout(detail::fields_of<Vertex>()) {}

    /// From a buffer of scalars, vectors or matrices.
    template <class Member, class Element>
    VertexLayout& bind(Member Vertex::*attribute, const Buffer<Element>& buffer,
                       const AttributeOptions& options = {}) {
        bind_member(detail::place_of(attribute), buffer, {0, sizeof(Element)},
                    detail::component_type<detail::ElementOf<Element>>(), options);
        return *this;
    }

    /// From one member of a buffer of structs.
    template <class Member, class Element, class Source>
    VertexLayout& bind(Member Vertex::*attribute, const Buffer<Element>& buffer,
                       Source Element::*source, const AttributeOptions& options = {}) {
        bind_member(detail::place_of(attribute), buffer, detail::place_of(source),
                    detail::component_type<detail::ElementOf<Source>>(), options);
        return *this;
    }

    /// The same for every vertex.
    template <class Member>
    VertexLayout& constant(Member Vertex::*attribute, const std::type_identity_t<Member>& value) {
        set_member(detail::place_of(attribute), &value);
        return *this;
    }
};

}  // namespace rastrum
