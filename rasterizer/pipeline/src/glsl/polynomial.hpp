#pragma once

#include <concepts>

#include "simd/integers.hpp"

namespace rastrum::detail {

/// c0 + c1 x + c2 x^2 + ..., by Horner's rule.
template <Computed T, std::same_as<double>... Higher>
RASTRUM_INLINE T polynomial(const T& x, double c0, Higher... higher) {
    if constexpr (sizeof...(Higher) == 0) {
        return T(static_cast<float>(c0));
    } else {
        return static_cast<float>(c0) + x * polynomial(x, higher...);
    }
}

}  // namespace rastrum::detail
