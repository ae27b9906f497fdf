#pragma once

#include <cmath>

#include "rastrum/glsl/types.hpp"

// The operations besides + - * / that everything else is built from. IEEE 754 defines each
// exactly, so each gives the same bits for a float as for a lane, on every processor.
namespace rastrum::detail {

using glsl::LaneMask;
using glsl::Lanes;

template <class X> RASTRUM_INLINE X choose(bool condition, const X& yes, const X& no) {
    return condition ? yes : no;
}
template <class E>
RASTRUM_INLINE glsl::Wide<E, glsl::RegisterIndices> choose(
    const LaneMask& condition, const glsl::Wide<E, glsl::RegisterIndices>& yes,
    const glsl::Wide<E, glsl::RegisterIndices>& no) {
    return glsl::Wide<E, glsl::RegisterIndices>::choose(condition, yes, no);
}

/// These two give `y` when either is NaN, as x86 does; NEON's own instructions would give NaN.
RASTRUM_INLINE float lesser(float x, float y) { return x < y ? x : y; }
RASTRUM_INLINE float greater(float x, float y) { return x > y ? x : y; }
#if RASTRUM_HAS_SIMD && HWY_ARCH_X86
RASTRUM_INLINE Lanes lesser(const Lanes& x, const Lanes& y) {
    return Lanes::map([](auto a, auto b) { return hn::Min(a, b); }, x, y);
}
RASTRUM_INLINE Lanes greater(const Lanes& x, const Lanes& y) {
    return Lanes::map([](auto a, auto b) { return hn::Max(a, b); }, x, y);
}
#else
RASTRUM_INLINE Lanes lesser(const Lanes& x, const Lanes& y) { return choose(x < y, x, y); }
RASTRUM_INLINE Lanes greater(const Lanes& x, const Lanes& y) { return choose(x > y, x, y); }
#endif

RASTRUM_INLINE float magnitude(float x) { return std::fabs(x); }
RASTRUM_INLINE Lanes magnitude(const Lanes& x) {
    return Lanes::map([](auto a) { return hn::Abs(a); }, x);
}

RASTRUM_INLINE float square_root(float x) { return std::sqrt(x); }
RASTRUM_INLINE float round_down(float x) { return std::floor(x); }
#if RASTRUM_HAS_SIMD
RASTRUM_INLINE Lanes square_root(const Lanes& x) {
    return Lanes::map([](auto a) { return hn::Sqrt(a); }, x);
}
RASTRUM_INLINE Lanes round_down(const Lanes& x) {
    return Lanes::map([](auto a) { return hn::Floor(a); }, x);
}
#else
// Highway's emulation approximates these, so each lane goes through the float version.
Lanes square_root(const Lanes& x);
Lanes round_down(const Lanes& x);
#endif

}  // namespace rastrum::detail
