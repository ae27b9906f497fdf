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
template <Integer I> RASTRUM_INLINE constexpr I column_in_tile(const I& pixel) {
    return (pixel & 1) | (pixel >> 1 & 2) | (pixel >> 2 & 0x3C);
}
template <Integer I> RASTRUM_INLINE constexpr I row_in_tile(const I& pixel) {
    return (pixel >> 1 & 1) | (pixel >> 2 & 2) | (pixel >> 6 & 0x3C);
}

/// The same for every lane of a block.
RASTRUM_INLINE vec2<IntLanes> block_pixels(unsigned block) {
    struct Table {
        std::array<LaneArray<std::int32_t>, blocks_across> columns;
        std::array<LaneArray<std::int32_t>, blocks_across> rows;
    };
    alignas(64) static constexpr Table table = [] {
        Table made{};
        for (int i = 0; i < blocks_across; ++i) {
            for (int lane = 0; lane < lane_count; ++lane) {
                made.columns[i][lane] = column_in_tile(i * lane_count + lane);
                made.rows[i][lane] = row_in_tile(i * blocks_across * lane_count + lane);
            }
        }
        return made;
    }();
    return {IntLanes::load(table.columns[block % blocks_across].data()),
            IntLanes::load(table.rows[block / blocks_across].data())};
}

/// Within a tile, positions count from the center of its first pixel. All of them are exact in a
/// float, so this changes no result.
RASTRUM_INLINE vec2<Lanes> block_positions(unsigned block) {
    const vec2<IntLanes> pixels = block_pixels(block);
    return {to_float(pixels.x), to_float(pixels.y)};
}

RASTRUM_INLINE glm::vec2 offset_from_center(int samples, int sample) {
    const SamplePosition at = sample_position(samples, sample);
    return {to_pixels(at.x - pixel_center.x), to_pixels(at.y - pixel_center.y)};
}

}  // namespace rastrum::detail::tiled
