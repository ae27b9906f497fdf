#pragma once

#include "stages/coverage.hpp"
#include "stages/interpolation.hpp"

// Triangles: three edges, and barycentric weights.
namespace rastrum::detail {

/// What lies to the left, going from one point to another. The fill rule: a sample exactly on the
/// edge counts if this is a left or a bottom edge, so of two triangles that share it, one gets it.
RASTRUM_INLINE Edge edge_between(SamplePosition from, SamplePosition to) {
    const std::int32_t dx = to.x - from.x;
    const std::int32_t dy = to.y - from.y;
    const bool owns_its_samples = dy < 0 || (dy == 0 && dx > 0);
    const std::int64_t through_from = std::int64_t{dy} * from.x - std::int64_t{dx} * from.y;
    return {-dy, dx, through_from - (owns_its_samples ? 0 : 1)};
}

template <Computed T>
RASTRUM_INLINE BasicBox<Int<T>> box_around(const WindowVertex<T>& a, const WindowVertex<T>& b,
                                           const WindowVertex<T>& c) {
    return {lesser(a.x, lesser(b.x, c.x)), lesser(a.y, lesser(b.y, c.y)),
            greater(a.x, greater(b.x, c.x)), greater(a.y, greater(b.y, c.y))};
}

RASTRUM_INLINE Outline triangle_outline(const WindowVertex<float>& a, const WindowVertex<float>& b,
                                        const WindowVertex<float>& c, float area) {
    // Walk counterclockwise, so that the inside is to the left of every edge.
    const SamplePosition first{a.x, a.y};
    const SamplePosition second{area > 0 ? b.x : c.x, area > 0 ? b.y : c.y};
    const SamplePosition third{area > 0 ? c.x : b.x, area > 0 ? c.y : b.y};
    return {box_around(a, b, c),
            3,
            {edge_between(first, second), edge_between(second, third), edge_between(third, first)}};
}

/// A corner's weight is the share of the area that lies opposite it.
template <Computed T>
RASTRUM_INLINE WeightSlopes<T> triangle_slopes(const WindowVertex<T>& a, const WindowVertex<T>& b,
                                               const WindowVertex<T>& c, const T& area) {
    const T scale = to_float(subpixels) / area;
    return {{to_float(c.y - a.y) * scale, to_float(a.x - c.x) * scale},
            {to_float(a.y - b.y) * scale, to_float(b.x - a.x) * scale}};
}

}  // namespace rastrum::detail
