#pragma once

#include "simd/integers.hpp"

// IEEE 754's 16-bit floats: a sign, five bits of exponent and ten of fraction.
namespace rastrum::detail {

namespace half_float {
inline constexpr int dropped_bits = 13;
inline constexpr std::int32_t sign = 0x8000, infinity = 0x7C00, not_a_number = 0x7E00;
inline constexpr std::int32_t smallest_normal = 0x400;
inline constexpr std::int32_t bias_difference = (127 - 15) << 23;
}  // namespace half_float

/// To the nearest, ties to even; what is too large becomes infinite.
template <Computed T> Int<T> to_half(const T& x) {
    using namespace half_float;
    const T size = lesser(magnitude(x), T(0x1p16f));
    const Int<T> bits = to_bits(size) - bias_difference;
    const Int<T> normal = (bits + (0xFFF + (bits >> dropped_bits & 1))) >> dropped_bits;
    const Int<T> finite = choose(size < 0x1p-14f, round_small(size * 0x1p24f), normal);
    return choose(magnitude(x) >= 0.f, finite | (to_bits(x) >> 16 & sign), Int<T>(not_a_number));
}

/// Of the low 16 bits.
template <Integer I> auto from_half(const I& half) {
    using namespace half_float;
    const I size = half & (sign - 1);
    const I normal = (size << dropped_bits) +
                     choose(size < infinity, I(bias_difference), I(2 * bias_difference));
    const I bits = choose(size < smallest_normal, to_bits(to_float(size) * 0x1p-24f), normal);
    return from_bits(bits | (half & sign) << 16);
}

/// Which NaN it gives is not defined.
template <Computed T> RASTRUM_INLINE T round_to_half(const T& x) {
#if RASTRUM_HAS_SIMD && defined(__F16C__)
    if constexpr (std::same_as<T, Lanes>) {
        const hn::Rebind<hwy::float16_t, Lanes::Tag> halves;
        return T::map([&](auto a) { return hn::PromoteTo(Lanes::Tag{}, hn::DemoteTo(halves, a)); },
                      x);
    }
#endif
    return from_half(to_half(x));
}

}  // namespace rastrum::detail
