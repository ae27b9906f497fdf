#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "rastrum/detail/members.hpp"
#include "rastrum/detail/shape.hpp"
#include "rastrum/sampler.hpp"
#include "rastrum/shader.hpp"

// What the pipeline needs to know of a user's vertices, varyings and functors.
namespace rastrum::detail {

/// A scalar, a vector or a matrix column among the attributes or the varyings.
struct Field {
    int components = 0;
    bool flat = false;  ///< as integers always are
    NumberType type = NumberType::float32;
};

template <class X> inline constexpr bool is_flat = false;
template <class X> inline constexpr bool is_flat<Flat<X>> = true;

template <class X> void append_fields(std::vector<Field>& fields, bool flat) {
    if constexpr (Numeric<X> && !std::same_as<X, double>) {
        fields.insert(fields.end(), Shape<X>::columns,
                      Field{Shape<X>::rows, flat || Integral<X>, number_type<X>});
    } else if constexpr (std::is_aggregate_v<X>) {
        for_each_member<X>([&]<class Member>(std::type_identity<Member>, std::size_t /*offset*/) {
            append_fields<Member>(fields, flat || is_flat<X>);
        });
    } else {
        static_assert(std::is_aggregate_v<X>,
                      "A vertex or varyings struct may hold only T (float in a plain shader), "
                      "Int<T>, UInt<T>, vectors, matrices, arrays and structs of them, and Flat. "
                      "For bytes and shorts in a buffer, use a VertexLayout.");
    }
}

/// In order.
template <class Struct> std::span<const Field> fields_of() {
    static const std::vector<Field> fields = [] {
        std::vector<Field> found;
        append_fields<Struct>(found, false);
        return found;
    }();
    return fields;
}

template <class X> struct Contents {};
template <class X, std::size_t N> struct Contents<std::array<X, N>> { using Type = X; };
template <class X> struct Contents<std::vector<X>> { using Type = X; };
template <class X> struct Contents<std::optional<X>> { using Type = X; };

template <class X> inline constexpr bool is_vector_of_values = false;
template <class X> inline constexpr bool is_vector_of_values<std::vector<X>> = true;

/// Whether a copy holds no pointer or reference to the caller's variables. A type may contain
/// itself through a vector, so the search gives up at some depth.
template <bool AllowsVectors = true, int Depth = 12> struct HoldsOnlyValues {
    using Deeper = HoldsOnlyValues<AllowsVectors, Depth - 1>;

    template <class X> struct Test {
        static constexpr bool value = [] {
            if constexpr (std::is_arithmetic_v<ElementOf<X>> || Basic<X> || std::is_enum_v<X> ||
                          std::is_empty_v<X> || std::is_base_of_v<Sampler, X> ||
                          std::same_as<X, std::string>) {
                return true;
            } else if constexpr (Depth == 0 || (is_vector_of_values<X> && !AllowsVectors)) {
                return false;
            } else if constexpr (requires { typename Contents<X>::Type; }) {
                return Deeper::template Test<typename Contents<X>::Type>::value;
            } else {
                return all_members<X, Deeper::template Test>();
            }
        }();
    };
};

}  // namespace rastrum::detail
