#pragma once

#include "simd/packed.hpp"

// A word as a pair of signed 16-bit numbers, x in the low half and y in the high one.
namespace rastrum::detail {

template <Integer I> RASTRUM_INLINE constexpr I pair_of(const I& x, const I& y) {
    return (x & 0xFFFF) | y << 16;
}
template <Integer I> RASTRUM_INLINE constexpr I x_of(const I& pair) { return pair << 16 >> 16; }
template <Integer I> RASTRUM_INLINE constexpr I y_of(const I& pair) { return pair >> 16; }

/// One quick instruction on x86, where a single 32-bit product is a slow one.
RASTRUM_INLINE IntLanes dot_pairs(const IntLanes& a, const IntLanes& b) {
#if RASTRUM_HAS_SIMD && HWY_ARCH_X86
    return IntLanes::map(
        []<class Register>(Register x, Register y) {
            if constexpr (sizeof(x) == 64) return Register{_mm512_madd_epi16(x.raw, y.raw)};
            if constexpr (sizeof(x) == 32) return Register{_mm256_madd_epi16(x.raw, y.raw)};
            if constexpr (sizeof(x) == 16) return Register{_mm_madd_epi16(x.raw, y.raw)};
        },
        a, b);
#else
    return x_of(a) * x_of(b) + y_of(a) * y_of(b);
#endif
}

}  // namespace rastrum::detail
