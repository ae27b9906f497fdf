#pragma once

#include "rastrum/limits.hpp"
#include "stages/coverage.hpp"

// Points: upright squares, with one depth and one set of varyings throughout.
namespace rastrum::detail {

/// In pixels: clamped, but not rounded.
template <Computed T> RASTRUM_INLINE T drawn_point_size(const T& size) {
    return clamped(size, 1.f, limits::point_size);
}

/// The left and bottom sides are included, as a triangle's are.
template <Computed T>
RASTRUM_INLINE BasicBox<Int<T>> point_box(const WindowVertex<T>& center, const T& size) {
    const Int<T> half = round_small(size * to_float(subpixels / 2));
    return {center.x - half, center.y - half, center.x + half - 1, center.y + half - 1};
}

/// gl_PointCoord, whose y runs downward.
template <Computed T>
RASTRUM_INLINE vec2<T> point_coord(const vec2<T>& from_center, const T& size) {
    const T scale = 1.f / size;
    return {0.5f + from_center.x * scale, 0.5f - from_center.y * scale};
}

}  // namespace rastrum::detail
