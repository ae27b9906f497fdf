#pragma once

#include <cstdint>
#include <span>

#include "tiled/bins.hpp"
#include "tiled/covered_blocks.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// Sets up at most sixteen of a bin's `members` together, finds the blocks of the tile that each
/// covers, and runs the depth and stencil tests, unless those have to wait for the shader.
void rasterize(const BinReference& reference, std::span<const std::uint16_t> members,
               const TileBuffer& tile, CoveredBlocks& covered);

}  // namespace rastrum::detail::tiled
