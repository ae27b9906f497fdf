#pragma once

#include "simd/integers.hpp"

// The perspective divide: from clip space to normalized device coordinates.
namespace rastrum::detail {

/// The fourth component becomes 1/w, which interpolation needs to undo the perspective.
template <Computed T> RASTRUM_INLINE vec4<T> perspective_divide(const vec4<T>& clip) {
    const T inverse_w = 1.f / clip.w;
    return {clip.x * inverse_w, clip.y * inverse_w, clip.z * inverse_w, inverse_w};
}

}  // namespace rastrum::detail
