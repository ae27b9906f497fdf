#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "rastrum/detail/shape.hpp"
#include "rastrum/limits.hpp"
#include "rastrum/sampler.hpp"
#include "rastrum/shader.hpp"

// Finds the members of a user's struct by initializing it from objects that convert to anything,
// so that vertices, varyings and shaders need no description.
namespace rastrum::detail {

struct AnyMember {
    template <class Member> operator Member() const;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wmissing-braces"
#pragma GCC diagnostic ignored "-Wconversion"

template <class T, std::size_t> using Repeat = T;

template <class Struct, class Probe, std::size_t... I>
constexpr bool initializable(std::index_sequence<I...> /*members*/) {
    return requires { Struct{Repeat<Probe, I>{}...}; };
}
template <class Struct, class Probe, std::size_t... I>
constexpr bool nothrow_initializable(std::index_sequence<I...> /*members*/) {
    return noexcept(Struct{Repeat<Probe, I>{}...});
}
template <class Struct, std::size_t... I>
constexpr bool has_further_member(std::index_sequence<I...> /*members*/) {
    return requires { Struct{Repeat<AnyMember, I>{}..., {}}; };
}

#pragma GCC diagnostic pop

/// Each element of a C array counts as a member. Stops short at a reference, or past the limit.
template <class Struct, std::size_t Known = 0> constexpr std::size_t member_count() {
    if constexpr (Known <= limits::varying_components &&
                  initializable<Struct, AnyMember>(std::make_index_sequence<Known + 1>{})) {
        return member_count<Struct, Known + 1>();
    } else {
        return Known;
    }
}
template <class Struct> using MemberIndices = std::make_index_sequence<member_count<Struct>()>;

/// A scalar, a vector or a matrix column among the attributes or the varyings.
struct Field {
    int components = 0;
    bool flat = false;
};

template <class X> void append_fields(std::vector<Field>& fields, bool flat);

struct FieldCollector {
    std::vector<Field>* fields;
    bool flat;

    template <class Member> operator Member() const {
        append_fields<Member>(*fields, flat);
        return Member{};
    }
};

template <class X> inline constexpr bool is_flat = false;
template <class X> inline constexpr bool is_flat<Flat<X>> = true;

template <class X> void append_fields(std::vector<Field>& fields, bool flat) {
    if constexpr (OfFloats<X>) {
        fields.insert(fields.end(), Shape<X>::columns, Field{Shape<X>::rows, flat});
    } else if constexpr (std::is_aggregate_v<X>) {
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-braces"
        [&]<std::size_t... I>(std::index_sequence<I...>) {
            [[maybe_unused]] const X each{
                Repeat<FieldCollector, I>{&fields, flat || is_flat<X>}...};
        }
        (MemberIndices<X>{});
#pragma GCC diagnostic pop
    } else {
        static_assert(std::is_aggregate_v<X>,
                      "A vertex or varyings struct may hold only T (float in a plain shader), "
                      "vectors, matrices, arrays and structs of them, and Flat. For bytes and "
                      "integers in a buffer, use a VertexLayout.");
    }
}

/// The fields of a struct of floats, in order.
template <class Struct> std::span<const Field> fields_of() {
    static const std::vector<Field> fields = [] {
        std::vector<Field> found;
        append_fields<Struct>(found, false);
        return found;
    }();
    return fields;
}

template <class X> constexpr bool self_contained();

/// Gives its verdict on each member through noexcept, which adds up over a whole initializer.
struct MemberVerdict {
    template <class Member> operator Member() const noexcept(self_contained<Member>());
};

template <class X> struct Contents {};
template <class X, std::size_t N> struct Contents<std::array<X, N>> { using Type = X; };
template <class X> struct Contents<std::vector<X>> { using Type = X; };
template <class X> struct Contents<std::optional<X>> { using Type = X; };

/// Whether a copy certainly refers to none of the caller's variables, and so may be run later.
template <class X> constexpr bool self_contained() {
    if constexpr (std::is_arithmetic_v<ElementOf<X>> || std::is_enum_v<X> || std::is_empty_v<X> ||
                  std::is_base_of_v<Sampler, X> || std::same_as<X, std::string>) {
        return true;
    } else if constexpr (requires { typename Contents<X>::Type; }) {
        return self_contained<typename Contents<X>::Type>();
    } else if constexpr (std::is_aggregate_v<X> && std::is_copy_assignable_v<X> &&
                         std::is_default_constructible_v<X>) {
        return nothrow_initializable<X, MemberVerdict>(MemberIndices<X>{}) &&
               !has_further_member<X>(MemberIndices<X>{});
    } else {
        return false;
    }
}

}  // namespace rastrum::detail
