#pragma once

#include <span>

#include "tiled/packed_fragments.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// Takes shaded blocks into the tile, in order: discard, alpha to coverage, late tests, blending,
/// masks. `outputs` has the shader's output array for each group.
class OutputMerger {
public:
    OutputMerger(const TileBuffer& tile, const CoveredBlocks& covered)
        : tile_(tile), covered_(covered) {}

    /// Each block is a group.
    void merge(const PendingDraw& draw, std::span<CoveredBlock> blocks, const Lanes* outputs) const;

    void merge_packed(const PendingDraw& draw, std::span<CoveredBlock> blocks,
                      const PackedFragments& packed, const Lanes* outputs);

private:
    const TileBuffer& tile_;
    const CoveredBlocks& covered_;
    Scratch<IntLanes> rows_;  ///< each output of all the packed fragments
    Scratch<Lanes> spread_;   ///< output arrays of blocks
};

}  // namespace rastrum::detail::tiled
