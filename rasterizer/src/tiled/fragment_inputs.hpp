#pragma once

#include "tiled/fragment_group.hpp"

// Interpolating the fragment shader's inputs for a group, and what its late tests need.
namespace rastrum::detail::tiled {

/// For a block: the primitive's values are the same in every lane.
void interpolate_block(const PendingDraw& draw, const Box& tile, const TilePrimitive& primitive,
                       FragmentGroup& group, Lanes* inputs);

/// For a packed group: every lane loads those of its own primitive. Writes up to three inputs too
/// many.
void interpolate_packed(const PendingDraw& draw, const Box& tile,
                        const LaneArray<const TilePrimitive*>& primitives, FragmentGroup& group,
                        Lanes* inputs);

}  // namespace rastrum::detail::tiled
