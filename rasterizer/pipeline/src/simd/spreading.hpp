#pragma once

#include <array>
#include <bit>

#include "simd/integers.hpp"

// Loading a few values that lie side by side, and spreading them over the lanes that want them.
// One load and one shuffle a register do what would otherwise be a gather.
namespace rastrum::detail {

/// For each set of a register's lanes, how many of the set come before each lane.
template <std::size_t Width>
alignas(64) inline constexpr auto lane_ranks = [] {
    std::array<std::array<std::int32_t, Width>, 1U << Width> table{};
    for (unsigned set = 0; set < table.size(); ++set) {
        for (unsigned lane = 0; lane < Width; ++lane) {
            table[set][lane] = std::popcount(set & ((1U << lane) - 1));
        }
    }
    return table;
}();

/// Undoes store_compressed: the chosen lanes get the words at `source` in order, and the others
/// junk. It reads up to sixteen.
template <std::size_t Width = glsl::register_lanes>
RASTRUM_INLINE IntLanes load_expanded(const std::int32_t* source, unsigned lanes) {
    const IntLanes::Tag tag;
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    const __m512i words = hn::LoadU(tag, source).raw;
    return IntLanes{
        IntLanes::Register{_mm512_mask_expand_epi32(words, std::uint16_t(lanes), words)}};
#else
    const auto part = [&](std::size_t first) RASTRUM_INLINE_LAMBDA {
        const auto& ranks = lane_ranks<Width>[lanes >> first & ((1U << Width) - 1)];
        return hn::TableLookupLanes(
            hn::LoadU(tag, source + std::popcount(lanes & ((1U << first) - 1))),
            hn::SetTableIndices(tag, ranks.data()));
    };
    return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
        return IntLanes{part(I * Width)...};
    }
    (glsl::RegisterIndices{});
#endif
}

/// Indices that rise by at most one from lane to lane, so that those of a register all lie within
/// a register's worth of a table.
class RisingIndices {
public:
    RisingIndices() = default;

    /// `index_of(lane)` gives one of the same `indices`.
    RASTRUM_INLINE RisingIndices(const IntLanes& indices,
                                 const std::invocable<int> auto& index_of) {
        [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
            first_ = {index_of(I * glsl::register_lanes)...};
            within_ = indices - IntLanes{hn::Set(IntLanes::Tag{}, first_[I])...};
        }
        (glsl::RegisterIndices{});
    }

    /// It may read fifteen values past the highest index.
    [[nodiscard]] RASTRUM_INLINE Lanes look_up(const float* table) const {
        return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
            const Lanes::Tag tag;
            return Lanes{hn::TableLookupLanes(hn::LoadU(tag, table + first_[I]),
                                              hn::IndicesFromVec(tag, within_.registers[I]))...};
        }
        (glsl::RegisterIndices{});
    }

private:
    IntLanes within_;
    std::array<std::int32_t, register_count> first_;
};

}  // namespace rastrum::detail
