#pragma once

#include "core/render_target.hpp"
#include "simd/pairs.hpp"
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
    [[nodiscard]] int rows() const { return (height + tile_size - 1) / tile_size; }
    [[nodiscard]] int count() const { return columns() * rows(); }

    [[nodiscard]] Box pixels_of(int tile) const {
        const int left = tile % columns() * tile_size;
        const int bottom = tile / columns() * tile_size;
        return {left, bottom, std::min(left + tile_size, width) - 1,
                std::min(bottom + tile_size, height) - 1};
    }
};

template <Integer I> RASTRUM_INLINE BasicBox<I> tiles_under(const BasicBox<I>& pixels) {
    return {pixels.left >> tile_bits, pixels.bottom >> tile_bits, pixels.right >> tile_bits,
            pixels.top >> tile_bits};
}

/// For each column or row of blocks, `convert(x, y)` of each lane's pixel within the tile.
template <auto Convert>
alignas(64) inline constexpr auto along_blocks = [] {
    std::array<LaneArray<decltype(Convert(0, 0))>, blocks_across> table{};
    for (int i = 0; i < blocks_across; ++i) {
        for (int lane = 0; lane < lane_count; ++lane) {
            table[i][lane] = Convert(i * block_size + ((lane & 1) | (lane >> 1 & 2)),
                                     i * block_size + ((lane >> 1 & 1) | (lane >> 2 & 2)));
        }
    }
    return table;
}();

constexpr std::int32_t column_as_pair(int x, int /*y*/) { return x; }
constexpr std::int32_t row_as_pair(int /*x*/, int y) { return y << 16; }
constexpr float column_as_float(int x, int /*y*/) { return static_cast<float>(x); }
constexpr float row_as_float(int /*x*/, int y) { return static_cast<float>(y); }

/// Each lane's column and row in the tile, as a pair.
RASTRUM_INLINE IntLanes block_pixels(unsigned block) {
    return IntLanes::load(along_blocks<column_as_pair>[block % blocks_across].data()) |
           IntLanes::load(along_blocks<row_as_pair>[block / blocks_across].data());
}

/// Within a tile, positions count from the center of its first pixel. All of them are exact in a
/// float, so this changes no result.
RASTRUM_INLINE vec2<Lanes> block_positions(unsigned block) {
    return {Lanes::load(along_blocks<column_as_float>[block % blocks_across].data()),
            Lanes::load(along_blocks<row_as_float>[block / blocks_across].data())};
}

/// Negative for the pixels that lie outside two corners; all three are pairs.
RASTRUM_INLINE IntLanes signs_for_box(const IntLanes& pixels, std::int32_t low, std::int32_t high) {
    const IntLanes both =
        subtract_halves(pixels, IntLanes(low)) | subtract_halves(IntLanes(high), pixels);
    return both | both << 16;
}

RASTRUM_INLINE glm::vec2 offset_from_center(int samples, int sample) {
    const SamplePosition at = sample_position(samples, sample);
    return {to_pixels(at.x - pixel_center.x), to_pixels(at.y - pixel_center.y)};
}

}  // namespace rastrum::detail::tiled
