#pragma once

#include <array>
#include <bit>

#include "rastrum/detail/masks.hpp"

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
    if constexpr (Width == lane_count) {
        const auto mask = hn::RebindMask(tag, mask_from_bits(lanes).registers[0]);
        hn::StoreU(hn::Compress(values.registers[0], mask), tag, destination);
    } else {
        // Without AVX-512, Highway's Compress copies its whole table to the stack at every call.
#pragma GCC unroll 4
        for (std::size_t i = 0; i < register_count; ++i) {
            const unsigned set = lanes >> (i * Width) & ((1U << Width) - 1);
            const auto order = hn::SetTableIndices(tag, chosen_lanes<Width>[set].data());
            hn::StoreU(hn::TableLookupLanes(values.registers[i], order), tag, destination);
            destination += std::popcount(set);
        }
    }
    return std::popcount(lanes);
}

}  // namespace rastrum::detail
