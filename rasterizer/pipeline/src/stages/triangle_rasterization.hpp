#pragma once

#include "stages/coverage.hpp"
#include "stages/interpolation.hpp"

// Triangles: three edges, and barycentric weights.
namespace rastrum::detail {

/// What lies to the left, going from one point to another. The fill rule: a sample exactly on the
/// edge counts if this is a left or a bottom edge, so of two triangles that share it, one gets it.
template <Integer I>
RASTRUM_INLINE BasicEdge<I> edge_between(const vec2<I>& from, const vec2<I>& to) {
    const I dx = to.x - from.x;
    const I dy = to.y - from.y;
    const Bool<I> owns_its_samples = dy < 0 || (dy == 0 && dx > 0);
    return {-dy, dx, from.x, from.y, choose(owns_its_samples, I(0), I(-1))};
}

template <Computed T>
RASTRUM_INLINE BasicBox<Int<T>> box_around(const WindowVertex<T>& a, const WindowVertex<T>& b,
                                           const WindowVertex<T>& c) {
    return {lesser(a.x, lesser(b.x, c.x)), lesser(a.y, lesser(b.y, c.y)),
            greater(a.x, greater(b.x, c.x)), greater(a.y, greater(b.y, c.y))};
}

template <Computed T>
RASTRUM_INLINE BasicOutline<Int<T>> triangle_outline(const WindowVertex<T>& a,
                                                     const WindowVertex<T>& b,
                                                     const WindowVertex<T>& c, const T& area) {
    // Walk counterclockwise, so that the inside is to the left of every edge.
    const Bool<T> as_given = area > 0.f;
    const vec2<Int<T>> first{a.x, a.y};
    const vec2<Int<T>> second{choose(as_given, b.x, c.x), choose(as_given, b.y, c.y)};
    const vec2<Int<T>> third{choose(as_given, c.x, b.x), choose(as_given, c.y, b.y)};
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
