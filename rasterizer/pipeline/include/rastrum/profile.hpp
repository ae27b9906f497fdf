#pragma once

#include <cstddef>
#include <cstdint>

namespace rastrum {

/// Where the tiled back end's time went. Times are in seconds, summed over its threads.
struct Profile {
    double vertices = 0;       ///< fetching and shading them
    double binning = 0;        ///< clipping, culling and sorting primitives into tiles
    double rasterization = 0;  ///< set-up, coverage, and the early depth and stencil tests
    double fragments = 0;      ///< packing, interpolating, shading and blending them
    double tile_transfer = 0;  ///< clearing, loading, resolving and storing tiles

    std::uint64_t shaded_lanes = 0;  ///< that fragment shaders ran on
    std::uint64_t useful_lanes = 0;  ///< of those, the ones that held a covered fragment
    std::size_t working_memory = 0;  ///< the most bytes of binned geometry held at once
};

}  // namespace rastrum
