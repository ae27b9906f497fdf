#pragma once

#include <array>

#include "core/draw.hpp"
#include "rastrum/state.hpp"
#include "stages/interpolation.hpp"

// Polygon offset: moving a triangle in depth, so that it wins or loses against one in its plane.
namespace rastrum::detail {

/// Points and lines are never moved.
inline bool has_polygon_offset(const Draw& draw, PrimitiveKind kind) {
    const PolygonOffset& offset = draw.state.polygon_offset;
    return kind == PrimitiveKind::triangle && draw.target->depth &&
           (offset.factor != 0 || offset.units != 0);
}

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
                                const vec2<T>& depth_slope,
                                const std::array<WindowVertex<T>, 3>& corners) {
    const T slope = greater(magnitude(depth_slope.x), magnitude(depth_slope.y));
    const T largest = greater(corners[0].z, greater(corners[1].z, corners[2].z));
    return offset.factor * slope + offset.units * depth_step(encoding, largest);
}

}  // namespace rastrum::detail
