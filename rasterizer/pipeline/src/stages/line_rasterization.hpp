#pragma once

#include "stages/coverage.hpp"
#include "stages/interpolation.hpp"

// Lines: one pixel for each step along the major axis, or true rectangles when multisampled.
namespace rastrum::detail {

template <Integer I> RASTRUM_INLINE auto is_x_major(const I& dx, const I& dy) {
    return greater(dx, -dx) >= greater(dy, -dy);
}

/// `width` is in pixels. A line of no length covers nothing.
template <Computed T>
BasicOutline<Int<T>> line_outline(const WindowVertex<T>& from, const WindowVertex<T>& to,
                                  float width, int samples);

/// In subpixels: no sample of a line is further than this outside the box around its ends.
inline std::int32_t line_reach(float width) {
    return (round_to_int(width) + 1) * (subpixels / 2) + subpixels / 2;
}

/// The far end's weight goes from 0 to 1 along the major axis alone, as on llvmpipe.
template <Computed T>
RASTRUM_INLINE WeightSlopes<T> line_slopes(const WindowVertex<T>& from, const WindowVertex<T>& to) {
    const Int<T> dx = to.x - from.x;
    const Int<T> dy = to.y - from.y;
    const Bool<T> x_major = is_x_major(dx, dy);
    const T slope = 1.f / to_pixels(choose(x_major, dx, dy));
    return {{choose(x_major, slope, T(0)), choose(x_major, T(0), slope)}, {0.f, 0.f}};
}

}  // namespace rastrum::detail
