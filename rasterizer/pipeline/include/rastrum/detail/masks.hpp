#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <utility>

#include "rastrum/detail/integer_lanes.hpp"

// Between one truth value a lane and the bits of an integer.
namespace rastrum::detail {

/// Bit i is lane i.
RASTRUM_INLINE unsigned mask_bits(const LaneMask& mask) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
        const auto bits_of = [](const LaneMask::Register& part) {
            std::array<std::uint8_t, 8> bytes{};
            hn::StoreMaskBits(Lanes::Tag{}, part, bytes.data());
            std::conditional_t<(glsl::register_lanes > 8), std::uint16_t, std::uint8_t> bits = 0;
            std::memcpy(&bits, bytes.data(), sizeof(bits));
#if HWY_COMPILER_GCC_ACTUAL && defined(__AVX512F__)
            // g++ 12 may spill a widened comparison as 16 bits and reload it with its neighbors.
            // This keeps the widening apart from the comparison.
            asm("" : "+r"(bits));
#endif
            return unsigned{bits};
        };
        return (... | (bits_of(mask.registers[I]) << (I * glsl::register_lanes)));
    }
    (glsl::RegisterIndices{});
}

inline constexpr unsigned all_lanes = (1U << lane_count) - 1;

/// A template, so that the first branch is compiled only where it applies.
template <class Mask = LaneMask> RASTRUM_INLINE Mask mask_from_bits(unsigned bits) {
    if constexpr (glsl::register_lanes == lane_count) {
        // Such a processor's masks are these very bits.
        std::array<std::uint8_t, 8> bytes{};
        std::memcpy(bytes.data(), &bits, sizeof(bits));
        return Mask{hn::LoadMaskBits(Lanes::Tag{}, bytes.data())};
    }
    static constexpr LaneArray<std::int32_t> lane_bits{
        1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    const IntLanes bit = IntLanes::load(lane_bits.data());
    return (IntLanes(static_cast<std::int32_t>(bits)) & bit) == bit;
}

/// For skipping work that no lane needs. The work must make no difference to such lanes.
RASTRUM_INLINE bool anywhere(bool condition) { return condition; }
RASTRUM_INLINE bool anywhere(const LaneMask& condition) { return mask_bits(condition) != 0; }

}  // namespace rastrum::detail
