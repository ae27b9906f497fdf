#pragma once

#include <array>
#include <cstdint>

#include "rastrum/detail/masks.hpp"
#include "stages/coverage.hpp"
#include "tiled/tile_grid.hpp"

// The Outlines of sixteen primitives, made over for one tile. From pixel to pixel an edge function
// changes by a multiple of 256, so dividing it by that keeps its sign; and then within a tile it
// fits 32 bits.
namespace rastrum::detail::tiled {

using PerPrimitive = LaneArray<std::int32_t>;

template <int Samples> struct TileEdges {
    PerPrimitive per_x;
    PerPrimitive per_y;
    std::array<PerPrimitive, Samples> at_first_pixel;

    /// `edge.at(sample) >> 8` takes 48 bits to compute. Its leading ones come from floats, and its
    /// trailing ones from integers that wrap around; their difference corrects the first.
    RASTRUM_INLINE void set(const BasicEdge<IntLanes>& edge, const Box& tile) {
        const IntLanes dx = (tile.left * subpixels + pixel_center.x) - edge.x;
        const IntLanes dy = (tile.bottom * subpixels + pixel_center.y) - edge.y;
        const Lanes estimate =
            to_float(edge.per_x) * to_pixels(dx) + to_float(edge.per_y) * to_pixels(dy);
        // Further out than this, the sign is the same throughout the tile.
        const IntLanes leading = round_to_int(clamped(estimate, -0x1p30f, 0x1p30f));
        const IntLanes error =
            edge.per_x * dx + edge.per_y * dy + edge.bias - (leading << subpixel_bits);

        edge.per_x.store(per_x.data());
        edge.per_y.store(per_y.data());
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            const SamplePosition at = sample_position(Samples, sample);
            const IntLanes moved = Samples == 1 ? error
                                                : error + edge.per_x * (at.x - pixel_center.x) +
                                                      edge.per_y * (at.y - pixel_center.y);
            (leading + (moved >> subpixel_bits)).store(at_first_pixel[sample].data());
        }
    }
};

struct TileBoxes {
    PerPrimitive left;
    PerPrimitive bottom;
    PerPrimitive right;
    PerPrimitive top;

    /// From pixels of the target to pixels of the tile.
    RASTRUM_INLINE void set(const BasicBox<IntLanes>& box, const Box& tile) {
        (box.left - tile.left).store(left.data());
        (box.bottom - tile.bottom).store(bottom.data());
        (box.right - tile.left).store(right.data());
        (box.top - tile.bottom).store(top.data());
    }
    [[nodiscard]] RASTRUM_INLINE Box of(unsigned primitive) const {
        return {left[primitive], bottom[primitive], right[primitive], top[primitive]};
    }
};

template <int EdgeCount, int Samples> struct alignas(64) TileOutlines {
    std::array<TileEdges<Samples>, EdgeCount> edges;
    std::array<TileBoxes, Samples> boxes;  ///< the pixels whose sample is in the box and the bounds
    TileBoxes reach;                       ///< at least the pixels of all those

    /// `bounds` is within the tile.
    RASTRUM_INLINE TileOutlines(const BasicOutline<IntLanes>& outline, const Box& tile,
                                const Box& bounds) {
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) edges[i].set(outline.edges[i], tile);
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            boxes[sample].set(
                intersection(pixels_in(outline.box, sample_position(Samples, sample)), bounds),
                tile);
        }
        reach.set(intersection(pixels_near(outline.box, Samples), bounds), tile);
    }

    /// Which pixels have a sample within a primitive's edges, and if asked, within its box.
    template <bool TestBox>
    [[nodiscard]] RASTRUM_INLINE LaneMask covers(unsigned primitive, const vec2<IntLanes>& pixels,
                                                 int sample) const {
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (const TileEdges<Samples>& edge : edges) {
            signs |= pixels.x * edge.per_x[primitive] + pixels.y * edge.per_y[primitive] +
                     edge.at_first_pixel[sample][primitive];
        }
        if (TestBox) {
            const Box box = boxes[sample].of(primitive);
            signs |= (pixels.x - box.left) | (box.right - pixels.x) | (pixels.y - box.bottom) |
                     (box.top - pixels.y);
        }
        return signs > -1;
    }

    /// One bit for each block in a row of sixteen: whether its best corner is within every edge.
    [[nodiscard]] RASTRUM_INLINE unsigned blocks_touched(unsigned primitive, int row) const {
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (const TileEdges<Samples>& edge : edges) {
            const std::int32_t per_x = edge.per_x[primitive];
            const std::int32_t per_y = edge.per_y[primitive];
            std::int32_t best = edge.at_first_pixel[0][primitive];
            for (const PerPrimitive& sample : edge.at_first_pixel) {
                best = greater(best, sample[primitive]);
            }
            best += (block_size - 1) * (greater(per_x, 0) + greater(per_y, 0));
            signs |= lane_numbers() * (block_size * per_x) + best + per_y * block_size * row;
        }
        return mask_bits(signs > -1);
    }

    /// Whether every sample of the tile is covered.
    [[nodiscard]] RASTRUM_INLINE bool fills_tile(unsigned primitive) const {
        constexpr int last = tile_size - 1;
        const vec2<IntLanes> corners{(lane_numbers() & 1) * last, (lane_numbers() >> 1 & 1) * last};
        for (int sample = 0; sample < Samples; ++sample) {
            if (anywhere(!covers<true>(primitive, corners, sample))) return false;
        }
        return true;
    }
};

}  // namespace rastrum::detail::tiled
