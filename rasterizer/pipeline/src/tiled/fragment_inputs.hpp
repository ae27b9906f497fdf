#pragma once

#include <span>

#include "tiled/packed_fragments.hpp"

// Interpolating the inputs that a fragment shader reads: one array of them for each group.
namespace rastrum::detail::tiled {

/// Each block is a group.
void interpolate_blocks(const PendingDraw& draw, const Box& tile, const CoveredBlocks& covered,
                        std::span<const CoveredBlock> blocks, Lanes* inputs);

void interpolate_packed(const PendingDraw& draw, const Box& tile, const PackedFragments& packed,
                        Lanes* inputs);

}  // namespace rastrum::detail::tiled
