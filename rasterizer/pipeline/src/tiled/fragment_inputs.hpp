#pragma once

#include <span>

#include "tiled/fragment_group.hpp"

// Interpolating the fragment shader's inputs for a group, and what its late tests need.
namespace rastrum::detail::tiled {

/// For blocks, where the primitive's values are the same in every lane.
void interpolate_blocks(const PendingDraw& draw, const Box& tile, std::span<FragmentGroup> groups,
                        Lanes* inputs);

/// For a packed group: every lane loads those of its own primitive. May write three inputs too
/// many.
void interpolate_packed(const PendingDraw& draw, const Box& tile,
                        const LaneArray<const TilePrimitive*>& primitives, FragmentGroup& group,
                        Lanes* inputs);

}  // namespace rastrum::detail::tiled
