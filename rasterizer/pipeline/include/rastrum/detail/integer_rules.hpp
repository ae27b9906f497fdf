#pragma once

#include <limits>

#include "rastrum/detail/integer_lanes.hpp"

// GLSL's int and uint on raw words. Every result is stated, also where C++ or GLSL leaves it open;
// there it is llvmpipe's. `Scalar` is int or unsigned.
namespace rastrum::detail::words {

inline constexpr std::int32_t sign_bit = std::numeric_limits<std::int32_t>::min();

/// The form in which a word's arithmetic wraps around.
RASTRUM_INLINE std::uint32_t wrapping(std::int32_t x) { return static_cast<std::uint32_t>(x); }
RASTRUM_INLINE const IntLanes& wrapping(const IntLanes& x) { return x; }

template <Integer I> RASTRUM_INLINE I add(const I& a, const I& b) {
    return static_cast<I>(wrapping(a) + wrapping(b));
}
template <Integer I> RASTRUM_INLINE I subtract(const I& a, const I& b) {
    return static_cast<I>(wrapping(a) - wrapping(b));
}
template <Integer I> RASTRUM_INLINE I multiply(const I& a, const I& b) {
    return static_cast<I>(wrapping(a) * wrapping(b));
}

/// Toward zero. By zero an int gives 0 and a uint its largest value.
template <class Scalar, Integer I> I divide(const I& a, const I& b);
/// With the sign of `a`. By zero all its bits are set.
template <class Scalar, Integer I> I remainder(const I& a, const I& b);

template <class Scalar, Integer I> RASTRUM_INLINE Bool<I> less(const I& a, const I& b) {
    return std::is_signed_v<Scalar> ? a < b : (a ^ sign_bit) < (b ^ sign_bit);
}

/// Only the low five bits of a count are used.
template <Integer I> RASTRUM_INLINE I shift_left(const I& a, const I& count) {
    return static_cast<I>(wrapping(a) << (count & 31));
}
template <class Scalar, Integer I> RASTRUM_INLINE I shift_right(const I& a, const I& count) {
    const I with_sign = a >> (count & 31);
    if (std::is_signed_v<Scalar>) return with_sign;
    return with_sign & ~shift_left<I>(I(sign_bit) >> (count & 31), 1);
}

/// To the nearest float. A uint is split in two that are exact, so that it is rounded once.
template <class Scalar, Integer I> RASTRUM_INLINE auto as_float(const I& x) {
    if (std::is_signed_v<Scalar>) return to_float(x);
    return to_float(x >> 16 & 0xFFFF) * 65536.f + to_float(x & 0xFFFF);
}

/// For -2^31 <= x < 2^31.
RASTRUM_INLINE std::int32_t truncated(float x) { return static_cast<std::int32_t>(x); }
RASTRUM_INLINE IntLanes truncated(const Lanes& x) {
    return IntLanes::map([](auto a) { return hn::ConvertTo(IntLanes::Tag{}, a); }, x);
}

/// Toward zero. What is out of range gives the nearest value in it, and NaN gives 0.
template <class Scalar, Computed T> RASTRUM_INLINE Int<T> from_float(const T& x) {
    constexpr float half_range = 0x1p31f;
    if constexpr (std::is_signed_v<Scalar>) {
        const Int<T> beyond = choose(x < 0.f, Int<T>(sign_bit), Int<T>(0));
        const Bool<T> fits = magnitude(x) < half_range;
        return choose(fits, truncated(choose(fits, x, T(0))),
                      choose(x > 0.f, Int<T>(~sign_bit), beyond));
    } else {
        const Int<T> lower_half = from_float<int>(greater(x, T(0)));
        return choose(x >= half_range, from_float<int>(x - half_range) | sign_bit, lower_half);
    }
}

}  // namespace rastrum::detail::words
