#pragma once

#include "core/format.hpp"
#include "rastrum/state.hpp"
#include "stages/interpolation.hpp"

// Polygon offset: moving a triangle in depth, so that it wins or loses against one in its plane.
namespace rastrum::detail {

/// A difference in depth that the buffer is sure to tell apart.
template <Computed T> RASTRUM_INLINE T depth_step(Encoding encoding, const T& largest_depth) {
    if (encoding == Encoding::depth16) return 0x1p-15f;
    if (encoding != Encoding::depth32f) return 0x1p-23f;
    constexpr std::int32_t exponent_bits = 0x7F800000;
    return from_bits(to_bits(largest_depth) & exponent_bits) * 0x1p-23f;
}

/// What to add to the triangle's depth.
template <Computed T>
RASTRUM_INLINE T polygon_offset(const PolygonOffset& offset, Encoding encoding,
                                const vec2<T>& depth_slope, const vec3<T>& corner_depths) {
    const T slope = greater(magnitude(depth_slope.x), magnitude(depth_slope.y));
    const T largest = greater(corner_depths.x, greater(corner_depths.y, corner_depths.z));
    return offset.factor * slope + offset.units * depth_step(encoding, largest);
}

}  // namespace rastrum::detail
