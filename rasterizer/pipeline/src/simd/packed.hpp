#pragma once

#include "simd/integers.hpp"

// Arithmetic on the two 16-bit halves, or the four bytes, of each 32-bit word at once: how 8-bit
// colors are filtered and blended without becoming floats.
namespace rastrum::detail {

template <class Part, class Function>
RASTRUM_INLINE std::int32_t part_by_part(std::int32_t a, std::int32_t b, Function function) {
    std::uint32_t result = 0;
    for (unsigned shift = 0; shift < 32; shift += 8 * sizeof(Part)) {
        const unsigned x = static_cast<Part>(a >> shift);
        const unsigned y = static_cast<Part>(b >> shift);
        result |= std::uint32_t{static_cast<std::make_unsigned_t<Part>>(function(x, y))} << shift;
    }
    return static_cast<std::int32_t>(result);
}

#if RASTRUM_HAS_SIMD
#define RASTRUM_ON_LANES(name, Part, Operation)                                      \
    IntLanes::map(                                                                   \
        [](auto x, auto y) {                                                         \
            const hn::Repartition<Part, IntLanes::Tag> parts;                        \
            return hn::BitCast(IntLanes::Tag{},                                      \
                               hn::Operation(BitCast(parts, x), BitCast(parts, y))); \
        },                                                                           \
        a, b)
#else
#define RASTRUM_ON_LANES(name, Part, Operation) \
    lane_by_lane([](std::int32_t x, std::int32_t y) { return name(x, y); }, a, b)
#endif

/// Defines `name` by what it does to parts x and y, and by the Highway operation that does it.
#define RASTRUM_PACKED(name, Part, result, Operation)                                   \
    RASTRUM_INLINE std::int32_t name(const std::int32_t& a, const std::int32_t& b) {    \
        return part_by_part<Part>(a, b, [](unsigned x, unsigned y) { return result; }); \
    }                                                                                   \
    RASTRUM_INLINE IntLanes name(const IntLanes& a, const IntLanes& b) {                \
        return RASTRUM_ON_LANES(name, Part, Operation);                                 \
    }

RASTRUM_PACKED(add_halves, std::uint16_t, x + y, Add)
RASTRUM_PACKED(subtract_halves, std::uint16_t, x - y, Sub)
RASTRUM_PACKED(multiply_halves, std::uint16_t, (x * y), Mul)
RASTRUM_PACKED(multiply_halves_high, std::uint16_t, (x * y) >> 16, MulHigh)
/// round(x y / 2^15), signed.
RASTRUM_PACKED(scale_halves, std::int16_t, (x * y + 0x4000) >> 15, MulFixedPoint15)
RASTRUM_PACKED(add_bytes_saturated, std::uint8_t, std::min(x + y, 255U), SaturatedAdd)
RASTRUM_PACKED(subtract_bytes_saturated, std::uint8_t, x - std::min(x, y), SaturatedSub)
RASTRUM_PACKED(average_bytes, std::uint8_t, (x + y + 1) / 2, AverageRound)
RASTRUM_PACKED(lesser_bytes, std::uint8_t, std::min(x, y), Min)
RASTRUM_PACKED(greater_bytes, std::uint8_t, std::max(x, y), Max)

#undef RASTRUM_PACKED
#undef RASTRUM_ON_LANES

/// The same 16 bits in both halves.
constexpr std::int32_t both_halves(std::int32_t half) { return half | half << 16; }

RASTRUM_INLINE std::int32_t low_half_twice(std::int32_t word) { return both_halves(word & 0xFFFF); }
RASTRUM_INLINE IntLanes low_half_twice(const IntLanes& word) {
#if RASTRUM_HAS_SIMD
    alignas(16) static constexpr std::int32_t bytes[]{0x01000100, 0x05040504, 0x09080908,
                                                      0x0D0C0D0C};
    const auto order = hn::LoadDup128(IntLanes::Tag{}, bytes);
    return IntLanes::map([&](auto x) { return hn::TableLookupBytes(x, order); }, word);
#else
    return (word & 0xFFFF) | word << 16;
#endif
}

/// The low or the high byte of each half, as a half.
template <Integer I> RASTRUM_INLINE I low_bytes(const I& word) { return word & both_halves(0xFF); }
RASTRUM_INLINE std::int32_t high_bytes(std::int32_t word) { return low_bytes(word >> 8); }
RASTRUM_INLINE IntLanes high_bytes(const IntLanes& word) {
#if RASTRUM_HAS_SIMD
    return IntLanes::map(
        [](auto x) {
            const hn::Repartition<std::uint16_t, IntLanes::Tag> halves;
            return hn::BitCast(IntLanes::Tag{}, hn::ShiftRight<8>(hn::BitCast(halves, x)));
        },
        word);
#else
    return low_bytes(word >> 8);
#endif
}

/// The four channels of an 8-bit color, each with 16 bits of room.
template <Integer I> struct SplitColor {
    I red_blue;
    I green_alpha;
};

template <Integer I> RASTRUM_INLINE SplitColor<I> split(const I& color) {
    return {low_bytes(color), high_bytes(color)};
}
template <Integer I> RASTRUM_INLINE I joined(const SplitColor<I>& color) {
    return color.red_blue | color.green_alpha << 8;
}

}  // namespace rastrum::detail
