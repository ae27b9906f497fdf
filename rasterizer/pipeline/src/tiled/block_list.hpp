#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "simd/shuffles.hpp"
#include "tiled/tile_outlines.hpp"

namespace rastrum::detail::tiled {

/// The blocks that sixteen primitives may cover, in one flat list. Small primitives differ in shape
/// from one to the next, and loops over each one's rows and columns would spend most of their time
/// on mispredicted branches.
class BlockList {
public:
    /// An entry is `primitive * tile_blocks + block`.
    [[nodiscard]] std::span<const std::int32_t> entries() const { return {entries_.data(), size_}; }
    void clear() { size_ = 0; }

    /// `blocks` is within the tile and not empty.
    [[nodiscard]] static bool is_small(const Box& blocks) {
        return ((blocks.right - blocks.left) | (blocks.top - blocks.bottom)) < small_size;
    }

    /// Every block of a small box, without a branch.
    RASTRUM_INLINE void add_box(unsigned primitive, const Box& blocks) {
        const int width = blocks.right - blocks.left + 1;
        const int first =
            static_cast<int>(primitive) * tile_blocks + blocks.bottom * blocks_across + blocks.left;
        (IntLanes::load(box_patterns[width - 1].data()) + first).store(&entries_[size_]);
        size_ += width * (blocks.top - blocks.bottom + 1);
    }

    /// Those blocks of a larger box that the edges do not rule out, a row at a time.
    template <int EdgeCount, int Samples>
    RASTRUM_INLINE void add_rows(unsigned primitive, const Box& blocks,
                                 const TileOutlines<EdgeCount, Samples>& outlines) {
        const unsigned columns = (2U << blocks.right) - (1U << blocks.left);
        std::size_t size = size_;
        for (int row = blocks.bottom; row <= blocks.top; ++row) {
            const int first = static_cast<int>(primitive) * tile_blocks + row * blocks_across;
            size += store_compressed(lane_numbers() + first,
                                     columns & outlines.blocks_touched(primitive, row),
                                     &entries_[size]);
        }
        size_ = size;
    }

private:
    static constexpr int small_size = 4;

    /// For each width, the blocks of a box row by row, counted from its first.
    alignas(64) static constexpr auto box_patterns = [] {
        std::array<LaneArray<std::int32_t>, small_size> patterns{};
        for (int width = 1; width <= small_size; ++width) {
            for (int i = 0; i < lane_count; ++i) {
                patterns[width - 1][i] = i / width * blocks_across + i % width;
            }
        }
        return patterns;
    }();

    std::array<std::int32_t, lane_count * tile_blocks + lane_count> entries_;
    std::size_t size_ = 0;
};

}  // namespace rastrum::detail::tiled
