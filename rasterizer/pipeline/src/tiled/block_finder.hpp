#pragma once

#include "tiled/block_rows.hpp"
#include "tiled/covered_blocks.hpp"

namespace rastrum::detail::tiled {

/// The innermost loop: the coverage of each listed block. Gives the end of those that have any.
template <Limits Limit, int EdgeCount, int Samples>
__attribute__((noinline)) RASTRUM_FLATTEN CoveredBlock* cover_blocks(
    const TileOutlines<EdgeCount, Samples>& outlines, std::span<const std::int32_t> entries,
    std::uint32_t first_primitive, CoveredBlock* next) {
    for (const unsigned entry : entries) {
        const unsigned primitive = entry / tile_blocks;
        const unsigned block = entry % tile_blocks;
        const IntLanes pixels = block_pixels(block);
        SampleBits samples = 0;
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            samples |= SampleBits{outlines.template covers<Limit>(primitive, pixels, sample)}
                       << (lane_count * sample);
        }
        // Written even if empty, and then overwritten: a branch here could not be predicted.
        *next = {samples, first_primitive + primitive, block};
        next += samples != 0 ? 1 : 0;
    }
    return next;
}

/// Turns the outlines of sixteen primitives into covered blocks, in the primitives' order.
template <int EdgeCount, int Samples> class BlockFinder {
public:
    using Outlines = TileOutlines<EdgeCount, Samples>;

    /// Without `tests_box`, the edges alone keep each primitive within its box.
    BlockFinder(const Outlines& outlines, bool tests_box, CoveredBlocks& covered)
        : outlines_(outlines),
          tests_box_(tests_box),
          first_primitive_(static_cast<std::uint32_t>(covered.primitive_count)),
          next_(&covered.blocks[covered.block_count]) {}

    /// Gives the end of the blocks.
    RASTRUM_INLINE CoveredBlock* find(const BlockBoxes& boxes, unsigned count) {
        for (unsigned primitive = 0; primitive < count; ++primitive) {
            const unsigned next_large =
                primitive + std::countr_zero((boxes.large | 1U << count) >> primitive);
            list_.add_small(boxes, primitive, next_large);
            primitive = next_large;
            if (primitive < count) add_large(boxes, primitive);
        }
        cover_listed();
        return next_;
    }

private:
    /// With fewer blocks in its box, too few lie wholly inside a primitive to be worth finding.
    static constexpr int many_blocks = 80;

    RASTRUM_INLINE void add_large(const BlockBoxes& boxes, unsigned primitive) {
        BlockRows<EdgeCount, Samples> rows(outlines_, boxes, primitive);
        if (boxes.count[primitive] < many_blocks) {
            for (; !rows.done(); rows.advance()) list_.add_run(rows.first(), rows.touched());
            return;
        }
        cover_listed();
        inside_.clear();
        for (; !rows.done(); rows.advance()) {
            const unsigned inside = rows.inside();
            const unsigned border = rows.touched() & ~inside;
            const unsigned before = (inside & -inside) - 1;
            list_.add_run(rows.first(), border & before);
            list_.add_run(rows.first(), border & ~before);
            inside_.add_run(rows.first(), inside);
        }
        constexpr SampleBits all = all_samples(Samples);
        const std::uint32_t own = first_primitive_ + primitive;
        CoveredBlock* next = next_;
#pragma GCC unroll 4
        for (const unsigned entry : inside_.entries()) *next++ = {all, own, entry % tile_blocks};
        next_ = next;
    }

    RASTRUM_INLINE void cover_listed() {
        auto* loop = cover_blocks<Limits::short_edges_and_box, EdgeCount, Samples>;
        if constexpr (EdgeCount == 3) {
            if (!tests_box_) loop = cover_blocks<Limits::short_edges, EdgeCount, Samples>;
        }
        if constexpr (EdgeCount > 0) {
            if (outlines_.has_long_edges) loop = cover_blocks<Limits::all, EdgeCount, Samples>;
        }
        next_ = loop(outlines_, list_.entries(), first_primitive_, next_);
        list_.clear();
    }

    const Outlines& outlines_;
    bool tests_box_;
    std::uint32_t first_primitive_;
    CoveredBlock* next_;
    BlockList list_;
    BlockList inside_;
};

}  // namespace rastrum::detail::tiled
