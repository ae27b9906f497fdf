#pragma once

#include <limits>
#include <numbers>

#include "glsl/polynomial.hpp"
#include "rastrum/detail/masks.hpp"
#include "rastrum/glsl/transcendental.hpp"

namespace rastrum::detail {

inline constexpr int mantissa_bits = 23;
inline constexpr float infinity = std::numeric_limits<float>::infinity();

/// 2^x = 2^n * 2^f, for the nearest integer n. Exact for integers; 0 below 2^-126.
template <Computed T> RASTRUM_INLINE T power_of_two(const T& x) {
    // In this order a NaN passes through both limits.
    const T limited = lesser(T(128), greater(T(-127), x));
    // Adding 1.5 * 2^23 rounds to an integer; the 127 makes its low bits a float's exponent field.
    constexpr float shift = 0x1.8p23f + 127;
    const T shifted = limited + shift;
    const T f = limited - (shifted - shift);

    // The series of e^(f ln 2), as two chains that the processor runs side by side.
    constexpr double k = std::numbers::ln2;
    constexpr double k2 = k * k;
    const T f2 = f * f;
    const T even = polynomial(f2, k2 / 2, k2 * k2 / 24, k2 * k2 * k2 / 720);
    const T odd = polynomial(f2, k, k * k2 / 6, k * k2 * k2 / 120);
    return (1.f + (f * odd + f2 * even)) * from_bits(to_bits(shifted) << mantissa_bits);
}

/// For finite x > 0: x = 2^e * m with m within a factor sqrt 2 of 1, and
/// ln m = 2 (t + t^3/3 + t^5/5 + ...) with t = (m - 1) / (m + 1).
template <Computed T> RASTRUM_INLINE T logarithm_of_positive(const T& x) {
    const Int<T> bits = to_bits(x) & std::numeric_limits<std::int32_t>::max();
    const Int<T> e = (bits - to_bits(std::numbers::sqrt2_v<float> / 2)) >> mantissa_bits;
    const T m = from_bits(bits - (e << mantissa_bits));
    const T t = (m - 1.f) / (m + 1.f);
    constexpr double k = 2 * std::numbers::log2e;
    return to_float(e) + t * polynomial(t * t, k, k / 3, k / 5, k / 7);
}

template <Computed T> RASTRUM_INLINE T logarithm(const T& x) {
    const T not_a_number = std::numeric_limits<float>::quiet_NaN();
    const T ordinary = choose(x < infinity, logarithm_of_positive(x), x);
    return choose(x > 0.f, ordinary, choose(x == 0.f, T(-infinity), not_a_number));
}

}  // namespace rastrum::detail

namespace rastrum::detail::rules {

template <Computed T> T Exp2::apply(const T& x) { return power_of_two(x); }
template <Computed T> T Log2::apply(const T& x) { return logarithm(x); }
template <Computed T> T Exp::apply(const T& x) {
    return power_of_two(x * std::numbers::log2e_v<float>);
}
template <Computed T> T Log::apply(const T& x) { return logarithm(x) * std::numbers::ln2_v<float>; }

/// Where GLSL leaves it undefined: NaN for x < 0, and 0 for x = 0, as on llvmpipe.
template <Computed T> T Pow::apply(const T& x, const T& y) {
    T power = choose(x == 0.f, T(0), T(std::numeric_limits<float>::quiet_NaN()));
    const Bool<T> positive = x > 0.f;
    // Highlights raise max(cosine, 0) to a power, which over much of a surface is all zeros.
    const auto raise = [&]() RASTRUM_INLINE_LAMBDA {
        power = choose(positive, power_of_two(y * logarithm_of_positive(x)), power);
    };
    if_anywhere(positive, raise, power);
    return power;
}

}  // namespace rastrum::detail::rules
