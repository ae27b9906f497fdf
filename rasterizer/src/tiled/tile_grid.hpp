#pragma once

#include "core/render_target.hpp"
#include "stages/coverage.hpp"

// The target is divided into tiles, which fit a core's cache; a tile into 4x4 blocks, which fill
// the lanes; a block into four quads. Each is numbered row by row from its bottom left.
namespace rastrum::detail::tiled {

inline constexpr int tile_bits = 6;
inline constexpr int tile_size = 1 << tile_bits;
inline constexpr int block_size = 4;
inline constexpr int blocks_across = tile_size / block_size;
inline constexpr int tile_blocks = blocks_across * blocks_across;

struct TileGrid {
    int width = 0;  ///< in pixels
    int height = 0;

    [[nodiscard]] int columns() const { return (width + tile_size - 1) / tile_size; }
    [[nodiscard]] int count() const { return columns() * ((height + tile_size - 1) / tile_size); }

    [[nodiscard]] Box pixels_of(int tile) const {
        const int left = tile % columns() * tile_size;
        const int bottom = tile / columns() * tile_size;
        return {left, bottom, std::min(left + tile_size, width) - 1,
                std::min(bottom + tile_size, height) - 1};
    }
};

/// A pixel's number in its tile is `block * 16 + lane`. These give its column and row there.
template <Integer I> RASTRUM_INLINE I column_in_tile(const I& pixel) {
    return (pixel & 1) | (pixel >> 1 & 2) | (pixel >> 2 & 0x3C);
}
template <Integer I> RASTRUM_INLINE I row_in_tile(const I& pixel) {
    return (pixel >> 1 & 1) | (pixel >> 2 & 2) | (pixel >> 6 & 0x3C);
}

/// The same for the lanes of a block.
RASTRUM_INLINE IntLanes lane_columns() {
    static constexpr LaneArray<std::int32_t> columns{0, 1, 0, 1, 2, 3, 2, 3,
                                                     0, 1, 0, 1, 2, 3, 2, 3};
    return IntLanes::load(columns.data());
}
RASTRUM_INLINE IntLanes lane_rows() {
    static constexpr LaneArray<std::int32_t> rows{0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3};
    return IntLanes::load(rows.data());
}

}  // namespace rastrum::detail::tiled
