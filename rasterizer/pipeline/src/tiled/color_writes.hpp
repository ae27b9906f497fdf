#pragma once

#include <span>

#include "tiled/packed_fragments.hpp"

// Blending shaded colors into a tile's blocks, with the usual states as constants.
namespace rastrum::detail::tiled {

/// One attachment's share of the work.
struct ColorWrites {
    IntLanes* planes;
    int samples;
    TexelWords<std::int32_t> writable;
    std::span<const CoveredBlock> blocks;

    const Lanes* colors;  ///< the first group's
    int groups;
    int stride;  ///< from one group's to the next
};

/// For 8-bit color. `packed_lanes` is PackedFragments::lanes, or null if each block is a group.
void write_bytes(const ColorWrites& writes, const Blend& blend, const std::uint16_t* packed_lanes);

/// For the other formats. Each block is a group.
void write_colors(const ColorWrites& writes, const Blend& blend, const FormatInfo& format);

}  // namespace rastrum::detail::tiled
