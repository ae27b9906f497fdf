#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "stages/coverage.hpp"
#include "tiled/tile_grid.hpp"

// An Outline's test, made for the blocks of one tile. From pixel to pixel an edge function changes
// by a multiple of 256, so dividing by that keeps its sign; and within a tile it then fits 32 bits.
namespace rastrum::detail::tiled {

/// The lanes of a block in the columns, or the rows, that four bits name.
inline constexpr auto lanes_in_lines = [](const std::array<unsigned, block_size>& lines) {
    std::array<std::uint16_t, 16> lanes{};
    for (unsigned bits = 0; bits < lanes.size(); ++bits) {
        for (int line = 0; line < block_size; ++line) {
            lanes[bits] =
                static_cast<std::uint16_t>(lanes[bits] | (bits >> line & 1U) * lines[line]);
        }
    }
    return lanes;
};
inline constexpr auto lanes_in_columns = lanes_in_lines({0x0505, 0x0A0A, 0x5050, 0xA0A0});
inline constexpr auto lanes_in_rows = lanes_in_lines({0x0033, 0x00CC, 0x3300, 0xCC00});

/// A box of a tile's pixels, as one bit a column and one a row.
struct BoxBits {
    std::uint64_t columns = 0;
    std::uint64_t rows = 0;

    BoxBits() = default;
    RASTRUM_INLINE explicit BoxBits(const Box& box) {
        if (box.empty()) return;
        constexpr std::uint64_t all = ~std::uint64_t{0};
        columns = all << box.left & all >> (tile_size - 1 - box.right);
        rows = all << box.bottom & all >> (tile_size - 1 - box.top);
    }

    /// For the block whose first pixel is (x, y).
    [[nodiscard]] RASTRUM_INLINE unsigned lanes_at(int x, int y) const {
        return lanes_in_columns[columns >> x & 15] & lanes_in_rows[rows >> y & 15];
    }
};

/// One bit for each block of a row.
struct RowOfBlocks {
    unsigned touched;
    unsigned inside;  ///< wholly within every edge
};

template <int EdgeCount, int Samples> class BlockEdges {
public:
    RASTRUM_INLINE BlockEdges(const Outline& outline, const Box& tile) {
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) {
            const Edge& edge = outline.edges[i];
            edges_[i].per_x = edge.per_x;
            edges_[i].per_y = edge.per_y;
            edges_[i].within_block = lane_columns() * edge.per_x + lane_rows() * edge.per_y;
#pragma GCC unroll 4
            for (int sample = 0; sample < Samples; ++sample) {
                const SamplePosition at = sample_position(Samples, sample);
                const std::int64_t value =
                    edge.at(tile.left * subpixels + at.x, tile.bottom * subpixels + at.y);
                // Further out than this, the sign is the same throughout the tile.
                constexpr std::int64_t far = 1 << 30;
                edges_[i].at_tile[sample] =
                    static_cast<std::int32_t>(std::clamp(value >> subpixel_bits, -far, far));
            }
        }
    }

    /// The lanes within every edge, for the block whose first pixel is (x, y).
    [[nodiscard]] RASTRUM_INLINE unsigned lanes_at(int x, int y, int sample) const {
        if (EdgeCount == 0) return all_lanes;
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (const TileEdge& edge : edges_) {
            signs |= edge.within_block + (edge.at_tile[sample] + edge.per_x * x + edge.per_y * y);
        }
        return ~mask_bits(signs < 0) & all_lanes;
    }

    /// Tests the corners of all sixteen blocks in the row that starts at pixel row `y`.
    [[nodiscard]] RASTRUM_INLINE RowOfBlocks row_at(int y) const {
        IntLanes best_signs = 0;
        IntLanes worst_signs = 0;
#pragma GCC unroll 4
        for (const TileEdge& edge : edges_) {
            const IntLanes first_pixels =
                lane_numbers() * (block_size * edge.per_x) + edge.per_y * y;
            const auto [worst, best] = std::ranges::minmax(edge.at_tile);
            constexpr int last = block_size - 1;
            best_signs |=
                first_pixels + (best + last * (greater(edge.per_x, 0) + greater(edge.per_y, 0)));
            worst_signs |=
                first_pixels + (worst + last * (lesser(edge.per_x, 0) + lesser(edge.per_y, 0)));
        }
        return {~mask_bits(best_signs < 0), ~mask_bits(worst_signs < 0)};
    }

private:
    struct TileEdge {
        IntLanes within_block;
        std::int32_t per_x;
        std::int32_t per_y;
        std::array<std::int32_t, Samples> at_tile;
    };
    std::array<TileEdge, EdgeCount> edges_;
};

}  // namespace rastrum::detail::tiled
