#pragma once

#include "rastrum/detail/describe.hpp"

// How much a copy of a functor allocates, so that draws that wait can keep to a budget.
namespace rastrum::detail {

/// Stands for vectors that no structured binding reaches: too much to copy.
inline constexpr std::size_t unknown_bytes = std::size_t{1} << 30;

/// `X` holds only values.
template <class X> std::size_t heap_bytes(const X& x) {
    if constexpr (std::is_trivially_copyable_v<X> || std::is_base_of_v<Sampler, X>) {
        return 0;
    } else if constexpr (std::same_as<X, std::string>) {
        return x.size();
    } else if constexpr (is_optional<X>) {
        return x ? heap_bytes(*x) : 0;
    } else if constexpr (std::is_array_v<X> || requires { typename Contents<X>::Type; }) {
        using Element = std::iter_value_t<decltype(std::begin(x))>;
        std::size_t bytes = 0;
        if constexpr (is_vector_of_values<X>) bytes = x.size() * sizeof(Element);
        if constexpr (!std::is_trivially_copyable_v<Element>) {
            for (const Element& element : x) bytes += heap_bytes(element);
        }
        return bytes;
    } else if constexpr (constexpr std::size_t count = binding_count<X>(); count > 0) {
        return Binding<count>::pass(
            x, [](const auto&... members) { return (heap_bytes(members) + ...); });
    } else {
        return HoldsOnlyValues<false>::Test<X>::value ? 0 : unknown_bytes;
    }
}

}  // namespace rastrum::detail
