#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// The blocks around each of sixteen primitives, as a BlockList wants them.
struct alignas(64) BlockBoxes {
    static constexpr int small_size = 4;

    LaneArray<std::int32_t> first;  ///< as an entry
    LaneArray<std::int32_t> width;
    LaneArray<std::int32_t> height;
    LaneArray<std::int32_t> count;  ///< 0 for a box that is empty
    unsigned large;                 ///< one bit for each that is more than small_size across

    /// `pixels` are within the tile, unless they are empty.
    RASTRUM_INLINE BlockBoxes(const BasicBox<IntLanes>& pixels, const Box& tile) {
        const IntLanes left = (pixels.left - tile.left) >> 2;
        const IntLanes bottom = (pixels.bottom - tile.bottom) >> 2;
        const LaneMask empty = pixels.empty();
        const IntLanes columns =
            choose(empty, IntLanes(1), ((pixels.right - tile.left) >> 2) - left + 1);
        const IntLanes rows =
            choose(empty, IntLanes(0), ((pixels.top - tile.bottom) >> 2) - bottom + 1);
        ((lane_numbers() << 8) + (bottom << 4) + left).store(first.data());
        columns.store(width.data());
        rows.store(height.data());
        multiply_halves(columns, rows).store(count.data());
        large = mask_bits(greater(columns, rows) > small_size);
    }
    static_assert(block_size == 1 << 2 && blocks_across == 1 << 4);
};

/// Blocks of sixteen primitives, in one flat list. Small primitives differ in shape from one to the
/// next, and loops over each one's rows and columns would spend most of their time on mispredicted
/// branches.
class BlockList {
public:
    /// An entry is `primitive * tile_blocks + block`.
    [[nodiscard]] std::span<const std::int32_t> entries() const { return {entries_.data(), size_}; }
    void clear() { size_ = 0; }

    /// Every block of the small boxes from `first` up to `end`, without a branch.
    RASTRUM_INLINE void add_small(const BlockBoxes& boxes, unsigned first, unsigned end) {
        std::int32_t* next = &entries_[size_];
        for (std::size_t box = first; box < end; ++box) {
            const std::int32_t* const pattern = box_patterns[boxes.width[box]].data();
            (IntLanes::load(pattern) + boxes.first[box]).store(next);
            next += boxes.count[box];
        }
        size_ = next - entries_.data();
    }

    /// Those of the sixteen entries from `first` on that are in `columns`, which has no gaps.
    RASTRUM_INLINE void add_run(std::int32_t first, unsigned columns) {
        (lane_numbers() + (first + std::countr_zero(columns))).store(&entries_[size_]);
        size_ += std::popcount(columns);
    }

private:
    /// For each width, the blocks of a box row by row, counted from its first.
    alignas(64) static constexpr auto box_patterns = [] {
        std::array<LaneArray<std::int32_t>, BlockBoxes::small_size + 1> patterns{};
        for (int width = 1; width <= BlockBoxes::small_size; ++width) {
            for (int i = 0; i < lane_count; ++i) {
                patterns[width][i] = i / width * blocks_across + i % width;
            }
        }
        return patterns;
    }();

    std::array<std::int32_t, lane_count * tile_blocks + lane_count> entries_;
    std::size_t size_ = 0;
};

}  // namespace rastrum::detail::tiled
