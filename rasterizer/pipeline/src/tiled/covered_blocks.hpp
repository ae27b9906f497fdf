#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "rastrum/detail/masks.hpp"
#include "stages/culling.hpp"
#include "stages/interpolation.hpp"
#include "tiled/pending_draw.hpp"
#include "tiled/scratch.hpp"
#include "tiled/tile_grid.hpp"

// What the rasterizer leaves for shading. Shading waits until a tile's draws have all been
// rasterized, so that fragments that end up hidden are never shaded.
namespace rastrum::detail::tiled {

struct TilePrimitive {
    Planes<float> planes;  ///< with positions counted from the center of the tile's first pixel
    std::array<const std::int32_t*, 3> records;
    float area_or_side;  ///< as in WindowPrimitive
};

RASTRUM_INLINE Planes<Lanes> in_every_lane(const Planes<float>& planes) {
    return {planes.origin,          planes.depth,
            planes.inverse_w,       planes.depth_slope,
            planes.inverse_w_slope, {planes.weight_over_w.second, planes.weight_over_w.third}};
}

template <Computed T>
RASTRUM_INLINE Bool<T> is_front_facing(const PendingDraw& draw, const T& area) {
    return draw.kind == PrimitiveKind::triangle ? faces_front(area, draw.state.front_face)
                                                : Bool<T>(true);
}

/// Bit `16 * sample + lane`.
using SampleBits = std::uint64_t;

constexpr SampleBits all_samples(int samples) {
    return ~SampleBits{0} >> (lane_count * (max_samples - samples));
}
constexpr unsigned lanes_of(SampleBits bits, int sample) {
    return static_cast<unsigned>(bits >> (lane_count * sample)) & all_lanes;
}
constexpr unsigned lanes_with_any(SampleBits bits) {
    const SampleBits halved = bits | bits >> 32;
    return lanes_of(halved | halved >> 16, 0);
}

constexpr unsigned whole_quads(unsigned lanes) {
    return ((lanes | lanes >> 1 | lanes >> 2 | lanes >> 3) & 0x1111) * 15;
}

/// The samples of one block that one primitive covers, less those that failed an early test.
struct CoveredBlock {
    SampleBits samples;
    std::uint32_t primitive;
    std::uint32_t block;
};

struct CoveredBlocks {
    /// Shading is due once there are this many; there is room for sixteen primitives more.
    static constexpr std::size_t primitive_limit = 2048;
    static constexpr std::size_t block_limit = 8192;

    /// The blocks of one draw.
    struct Run {
        const PendingDraw* draw;
        std::size_t begin;
        std::size_t end;
    };

    std::array<TilePrimitive, primitive_limit + lane_count> primitives;
    std::array<CoveredBlock, block_limit + lane_count * tile_blocks + 1> blocks;
    std::size_t primitive_count = 0;
    std::size_t block_count = 0;
    Scratch<Run> runs;
    bool has_late_tests = false;

    [[nodiscard]] bool full() const {
        return primitive_count >= primitive_limit || block_count >= block_limit;
    }
    [[nodiscard]] std::span<CoveredBlock> blocks_of(const Run& run) {
        return {blocks.data() + run.begin, blocks.data() + run.end};
    }

    /// The blocks from `block_count` up to `end` are this draw's.
    void extend_run(const PendingDraw& draw, std::size_t end) {
        if (runs.size() == 0 || runs.end()[-1].draw != &draw) {
            runs.push_back({&draw, block_count, end});
        }
        block_count = runs.end()[-1].end = end;
        has_late_tests |= draw.tests >= Tests::late;
    }

    /// Walks backward from the last opaque draw, removing from each block what a later opaque one
    /// replaces, and dropping the blocks that have nothing left. Gives whether opaque draws cover
    /// the whole tile.
    bool remove_hidden() {
        Run* run = runs.end();
        while (run != runs.begin() && !run[-1].draw->opaque) --run;
        if (run == runs.begin()) return false;
        std::array<SampleBits, tile_blocks> hidden{};
        while (run != runs.begin()) {
            --run;
            // Where a color is hidden, a late test may still have depth or stencil to write.
            if (run->draw->tests >= Tests::late) continue;
            const SampleBits hides = run->draw->opaque ? ~SampleBits{0} : 0;
            CoveredBlock* const first = &blocks[run->begin];
            CoveredBlock* kept = &blocks[run->end];
            for (const CoveredBlock* next = kept; next != first;) {
                CoveredBlock covered = *--next;
                covered.samples &= ~hidden[covered.block];
                hidden[covered.block] |= covered.samples & hides;
                kept[-1] = covered;
                kept -= covered.samples != 0 ? 1 : 0;
            }
            run->begin = kept - blocks.data();
        }
        SampleBits everywhere = ~SampleBits{0};
        for (const SampleBits samples : hidden) everywhere &= samples;
        return everywhere == all_samples(run->draw->target->samples);
    }

    void clear() {
        primitive_count = 0;
        block_count = 0;
        runs.clear();
        has_late_tests = false;
    }
};

}  // namespace rastrum::detail::tiled
