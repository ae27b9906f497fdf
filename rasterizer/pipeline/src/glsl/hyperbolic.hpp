#pragma once

#include <numbers>

#include "glsl/exponential.hpp"

// The definitions by exp and log cancel to nothing near 0, so there each has its series.
namespace rastrum::detail {

inline constexpr float series_reach = 0.25f;

/// An odd function, from its series in x^2 and from its value at |x|.
template <Computed T> T odd_function(const T& x, const T& series, const T& at_magnitude) {
    return choose(magnitude(x) < series_reach, x * series,
                  choose(x < 0.f, -at_magnitude, at_magnitude));
}

/// e^|x| / 2, which is finite for a little longer than e^|x|.
template <Computed T> T half_exponential(const T& x) {
    const T root = rules::Exp::apply(magnitude(x) * 0.5f);
    return root * 0.5f * root;
}

/// log(x + sqrt(x^2 + step)), where for a huge x the square would overflow.
template <Computed T> T area_function(const T& x, const T& square_and_step) {
    const Bool<T> huge = x > 0x1p20f;
    return rules::Log::apply(choose(huge, x, x + square_root(square_and_step))) +
           choose(huge, T(std::numbers::ln2_v<float>), T(0));
}

}  // namespace rastrum::detail

namespace rastrum::detail::rules {

template <Computed T> T Sinh::apply(const T& x) {
    const T half = half_exponential(x);
    return odd_function(x, polynomial(x * x, 1., 1. / 6, 1. / 120), half - 0.25f / half);
}
template <Computed T> T Cosh::apply(const T& x) {
    const T half = half_exponential(x);
    return half + 0.25f / half;
}
template <Computed T> T Tanh::apply(const T& x) {
    return odd_function(x, polynomial(x * x, 1., -1. / 3, 2. / 15, -17. / 315, 62. / 2835),
                        1.f - 2.f / (Exp::apply(2.f * magnitude(x)) + 1.f));
}
template <Computed T> T Asinh::apply(const T& x) {
    return odd_function(x, polynomial(x * x, 1., -1. / 6, 3. / 40, -5. / 112, 35. / 1152),
                        area_function(magnitude(x), x * x + 1.f));
}
template <Computed T> T Acosh::apply(const T& x) { return area_function(x, (x - 1.f) * (x + 1.f)); }
template <Computed T> T Atanh::apply(const T& x) {
    return odd_function(x, polynomial(x * x, 1., 1. / 3, 1. / 5, 1. / 7, 1. / 9),
                        0.5f * Log::apply((1.f + magnitude(x)) / (1.f - magnitude(x))));
}

}  // namespace rastrum::detail::rules
