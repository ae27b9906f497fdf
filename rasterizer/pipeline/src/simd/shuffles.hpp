#pragma once

#include <array>
#include <bit>

#include "simd/integers.hpp"

/// Whether all the lanes are one register, which can be shuffled together with another.
#define RASTRUM_HAS_WIDE_SHUFFLES (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3)

// Moving values from lane to lane.
namespace rastrum::detail {

/// `table[index]`, by shuffling registers.
RASTRUM_INLINE std::int32_t look_up_in(const LaneArray<std::int32_t>& table, std::int32_t index) {
    return table[index];
}
RASTRUM_INLINE IntLanes look_up_in(const LaneArray<std::int32_t>& table, const IntLanes& index) {
#if RASTRUM_HAS_SIMD
    constexpr int part_size = glsl::register_lanes;
    const IntLanes::Tag tag;
    IntLanes found = 0;
#pragma GCC unroll 4
    for (int first = 0; first < lane_count; first += part_size) {
        const auto part = hn::LoadU(tag, &table[first]);
        const IntLanes in_part = IntLanes::map(
            [&](auto i) { return hn::TableLookupLanes(part, hn::IndicesFromVec(tag, i)); },
            index & (part_size - 1));
        found = first == 0 ? in_part : choose(index < first, found, in_part);
    }
    return found;
#else
    return gather(table.data(), index);
#endif
}

#if RASTRUM_HAS_WIDE_SHUFFLES
/// Eight words from each place.
RASTRUM_INLINE IntLanes load_halves(const std::int32_t* low, const std::int32_t* high) {
    const hn::Half<IntLanes::Tag> half;
    return IntLanes{hn::Combine(IntLanes::Tag{}, hn::LoadU(half, high), hn::LoadU(half, low))};
}

/// The lane of `low` and `high`, as one table of 32, that the low five bits of each index name.
RASTRUM_INLINE IntLanes look_up_in(const IntLanes& low, const IntLanes& high,
                                   const IntLanes& index) {
    return IntLanes{IntLanes::Register{_mm512_permutex2var_epi32(
        low.registers[0].raw, index.registers[0].raw, high.registers[0].raw)}};
}
#endif

/// The entry for one of the four bytes of a word.
using ByteTable = std::array<float, 256>;
RASTRUM_INLINE float look_up_byte(const ByteTable& table, std::int32_t word, int byte) {
    return table[word >> (8 * byte) & 0xFF];
}
RASTRUM_INLINE Lanes look_up_byte(const ByteTable& table, const IntLanes& word, int byte) {
#if RASTRUM_HAS_WIDE_SHUFFLES
    // Five bits choose within a part of the table, and each further bit between two answers.
    const IntLanes index = word >> (8 * byte);
    const auto in_32 = [&](int first) RASTRUM_INLINE_LAMBDA {
        return look_up_in(to_bits(Lanes::load(&table[first])),
                          to_bits(Lanes::load(&table[first + lane_count])), index);
    };
    const auto by_bit = [&](int bit, int first, const auto& in_half) RASTRUM_INLINE_LAMBDA {
        return choose((index & bit) == 0, in_half(first), in_half(first + bit));
    };
    const auto in_64 = [&](int first) RASTRUM_INLINE_LAMBDA { return by_bit(32, first, in_32); };
    const auto in_128 = [&](int first) RASTRUM_INLINE_LAMBDA { return by_bit(64, first, in_64); };
    return from_bits(by_bit(128, 0, in_128));
#else
    const InMemory words(word);
    return load_lanes<float>([&](int lane) RASTRUM_INLINE_LAMBDA {
        return &table[reinterpret_cast<const std::uint8_t*>(&words[lane])[byte]];
    });
#endif
}

/// For each set of a register's lanes, those lanes in order.
template <std::size_t Width>
alignas(64) inline constexpr auto chosen_lanes = [] {
    std::array<std::array<std::int32_t, Width>, 1U << Width> table{};
    for (unsigned set = 0; set < table.size(); ++set) {
        std::size_t count = 0;
        for (unsigned left = set; left != 0; left &= left - 1) {
            table[set][count++] = std::countr_zero(left);
        }
    }
    return table;
}();

/// Stores the chosen lanes one after the other, and junk after them up to sixteen. Gives their
/// number.
template <std::size_t Width = glsl::register_lanes>
RASTRUM_INLINE int store_compressed(const IntLanes& values, unsigned lanes,
                                    std::int32_t* destination) {
    const IntLanes::Tag tag;
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    // Not the form that zeroes the rest: on AMD's processors it waits for its destination.
    const __m512i words = values.registers[0].raw;
    hn::StoreU(IntLanes::Register{_mm512_mask_compress_epi32(words, std::uint16_t(lanes), words)},
               tag, destination);
#else
    // Without AVX-512, Highway's Compress copies its whole table to the stack at every call.
#pragma GCC unroll 4
    for (std::size_t i = 0; i < register_count; ++i) {
        const unsigned set = lanes >> (i * Width) & ((1U << Width) - 1);
        const auto order = hn::SetTableIndices(tag, chosen_lanes<Width>[set].data());
        hn::StoreU(hn::TableLookupLanes(values.registers[i], order), tag, destination);
        destination += std::popcount(set);
    }
#endif
    return std::popcount(lanes);
}

}  // namespace rastrum::detail
