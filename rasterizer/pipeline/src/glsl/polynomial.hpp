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

/// Skips `work` unless a lane needs it. It must assign only to `changed`, and only in such lanes.
template <glsl::Condition B, std::invocable Work, class... Changed>
RASTRUM_INLINE void if_anywhere(const B& condition, const Work& work, Changed&... /*changed*/) {
    if (anywhere(condition)) work();
}

}  // namespace rastrum::detail
