#pragma once

#include <array>

#include "tiled/covered_blocks.hpp"

namespace rastrum::detail::tiled {

/// Enough to hide the call to the shader, few enough to stay in the first-level cache.
inline constexpr int groups_per_call = 16;

/// Sixteen fragments on their way through the shader: a block of one primitive, or any pixels of
/// any.
struct FragmentGroup {
    static constexpr int packed = -1;

    int block;  ///< or `packed`
    SampleBits samples;
    const TilePrimitive* primitive;  ///< of a block
    IntLanes pixels;                 ///< of a packed group: each lane's number in the tile

    /// Only for late tests.
    LaneMask front_facing;
    std::array<Lanes, max_samples> depths;
};

}  // namespace rastrum::detail::tiled
