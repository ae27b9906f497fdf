#pragma once

#include <span>

#include "tiled/fragment_group.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// Takes shaded groups into the tile, in order: discard, alpha to coverage, late tests, blending,
/// masks. `outputs` has the shader's output array for each group.
void merge_outputs(const PendingDraw& draw, const TileBuffer& tile, std::span<FragmentGroup> groups,
                   const Lanes* outputs);

}  // namespace rastrum::detail::tiled
