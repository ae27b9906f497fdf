#pragma once

#include "rastrum/state.hpp"
#include "simd/integers.hpp"
#include "stages/clipping.hpp"

// Viewport mapping: from normalized device coordinates to the window, whose y points up.
namespace rastrum::detail {

/// Window positions are snapped to 1/256 of a pixel, which makes coverage exact integer arithmetic.
inline constexpr int subpixel_bits = 8;
inline constexpr int subpixels = 1 << subpixel_bits;

template <Computed T> struct WindowVertex {
    Int<T> x;  ///< in subpixels; with the guard band, below 2^24 in size and 2^23 from each other
    Int<T> y;
    T z;
    T inverse_w;
};

template <Integer I> RASTRUM_INLINE auto to_pixels(const I& position) {
    return to_float(position) * (1.f / subpixels);
}

template <Computed T> RASTRUM_INLINE Int<T> snap(const T& ndc, int start, int size) {
    const float half = to_float(size) / 2;
    // Clipping has kept it within the guard band, except for rounding.
    const T from_center = clamped(ndc * half, -guard_band_pixels, guard_band_pixels);
    return round_to_int((from_center + (to_float(start) + half)) * to_float(subpixels));
}

template <Computed T>
RASTRUM_INLINE WindowVertex<T> to_window(const vec4<T>& ndc, const Rect& viewport,
                                         const DepthRange& range) {
    return {snap(ndc.x, viewport.x, viewport.width), snap(ndc.y, viewport.y, viewport.height),
            ndc.z * ((range.far - range.near) / 2) + (range.far + range.near) / 2, ndc.w};
}

}  // namespace rastrum::detail
