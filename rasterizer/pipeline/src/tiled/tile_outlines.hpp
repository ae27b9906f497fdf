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
    PerPrimitive low_steps;   ///< both as a pair: their low 16 bits, which is all for a short edge
    PerPrimitive high_steps;  ///< and the rest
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
        pair_of(edge.per_x, edge.per_y).store(low_steps.data());
        pair_of((edge.per_x + 0x8000) >> 16, (edge.per_y + 0x8000) >> 16).store(high_steps.data());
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

/// The corners are pairs, in pixels of the tile.
struct TileBoxes {
    PerPrimitive low;
    PerPrimitive high;

    RASTRUM_INLINE void set(const BasicBox<IntLanes>& box, const Box& tile) {
        // An empty box may lie anywhere, and has to fit too.
        pair_of(lesser(box.left - tile.left, tile_size),
                lesser(box.bottom - tile.bottom, tile_size))
            .store(low.data());
        pair_of(greater(box.right - tile.left, -1), greater(box.top - tile.bottom, -1))
            .store(high.data());
    }
};

/// What has to be tested to know a block's coverage.
enum class Limits { short_edges, short_edges_and_box, all };

template <int EdgeCount, int Samples> struct alignas(64) TileOutlines {
    std::array<TileEdges<Samples>, EdgeCount> edges;
    std::array<TileBoxes, Samples> boxes;  ///< the pixels whose sample is in the box and the bounds
    bool has_long_edges = false;

    /// `bounds` is within the tile.
    RASTRUM_INLINE TileOutlines(const BasicOutline<IntLanes>& outline, const Box& tile,
                                const Box& bounds) {
        IntLanes high_steps = 0;
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) {
            edges[i].set(outline.edges[i], tile);
            high_steps |= IntLanes::load(edges[i].high_steps.data());
        }
        has_long_edges = anywhere(high_steps != 0);
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            boxes[sample].set(
                intersection(pixels_in(outline.box, sample_position(Samples, sample)), bounds),
                tile);
        }
    }

    /// Which pixels, given as pairs, have that sample within a primitive.
    template <Limits Limit>
    [[nodiscard]] RASTRUM_INLINE unsigned covers(unsigned primitive, const IntLanes& pixels,
                                                 int sample) const {
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (const TileEdges<Samples>& edge : edges) {
            IntLanes change = dot_pairs(pixels, edge.low_steps[primitive]);
            if (Limit == Limits::all) change += dot_pairs(pixels, edge.high_steps[primitive]) << 16;
            signs |= change + edge.at_first_pixel[sample][primitive];
        }
        if (Limit != Limits::short_edges) {
            signs |=
                signs_for_box(pixels, boxes[sample].low[primitive], boxes[sample].high[primitive]);
        }
        return mask_bits(signs < 0) ^ all_lanes;
    }
};

}  // namespace rastrum::detail::tiled
