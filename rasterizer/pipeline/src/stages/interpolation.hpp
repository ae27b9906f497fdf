#pragma once

#include "stages/coverage.hpp"

// Interpolation: depth and varyings at a position inside a primitive.
//
// Depth is linear across the screen. Varyings are not, but divided by w they are, and so is 1/w:
// dividing the one by the other undoes the perspective. Everything is a function of the position,
// never accumulated from pixel to pixel, so the order of the pixels cannot matter.
namespace rastrum::detail {

/// How the barycentric weights of corners 1 and 2 change for each pixel in x and y. They are 0 at
/// corner 0. A point has no slopes.
template <Computed T> struct WeightSlopes {
    vec2<T> second;
    vec2<T> third;
};

/// What is linear across a primitive, as values at corner 0 and slopes per pixel.
template <Computed T> struct Planes {
    vec2<T> origin;  ///< corner 0, in pixels
    T depth;
    T inverse_w;
    vec2<T> depth_slope;
    vec2<T> inverse_w_slope;
    WeightSlopes<T> weight_over_w;
};

template <Computed T>
RASTRUM_INLINE Planes<T> planes_through(const WindowVertex<T>& a, const WindowVertex<T>& b,
                                        const WindowVertex<T>& c, const WeightSlopes<T>& slopes) {
    const auto slope_of = [&](const T& at_a, const T& at_b, const T& at_c) {
        return slopes.second * (at_b - at_a) + slopes.third * (at_c - at_a);
    };
    return {{to_pixels(a.x), to_pixels(a.y)},
            a.z,
            a.inverse_w,
            slope_of(a.z, b.z, c.z),
            slope_of(a.inverse_w, b.inverse_w, c.inverse_w),
            {slopes.second * b.inverse_w, slopes.third * c.inverse_w}};
}

/// A sample's window position in pixels. Its distance from a corner is exact in a float.
template <Integer I>
RASTRUM_INLINE auto position_of(const I& x, const I& y, SamplePosition sample) {
    using T = decltype(to_float(x));
    return vec2<T>{to_float(x) + to_pixels(sample.x), to_float(y) + to_pixels(sample.y)};
}

template <Computed T> RASTRUM_INLINE T depth_at(const Planes<T>& planes, const vec2<T>& position) {
    return planes.depth + glsl::dot(planes.depth_slope, position - planes.origin);
}

/// Barycentric weights with the perspective undone; corner 0 has the rest.
template <Computed T> struct Weights {
    T second;
    T third;
    T inverse_w;
};

template <Computed T>
RASTRUM_INLINE T inverse_w_at(const Planes<T>& planes, const vec2<T>& position) {
    return planes.inverse_w + glsl::dot(planes.inverse_w_slope, position - planes.origin);
}

/// For a position whose 1/w is known.
template <Computed T>
RASTRUM_INLINE Weights<T> weights_at(const Planes<T>& planes, const vec2<T>& position,
                                     const T& inverse_w) {
    const vec2<T> offset = position - planes.origin;
    const T w = 1.f / inverse_w;
    return {glsl::dot(planes.weight_over_w.second, offset) * w,
            glsl::dot(planes.weight_over_w.third, offset) * w, inverse_w};
}

template <Computed T>
RASTRUM_INLINE Weights<T> weights_at(const Planes<T>& planes, const vec2<T>& position) {
    return weights_at(planes, position, inverse_w_at(planes, position));
}

/// From the value at corner 0 and its changes toward the other two. In this form a varying that is
/// the same at all three corners comes out exactly.
template <Computed T>
RASTRUM_INLINE T add_changes(const T& a, const T& toward_b, const T& toward_c,
                             const Weights<T>& weights) {
    return a + (weights.second * toward_b + weights.third * toward_c);
}

template <Computed T>
RASTRUM_INLINE T interpolate(const T& a, const T& b, const T& c, const Weights<T>& weights) {
    return add_changes(a, b - a, c - a, weights);
}

/// gl_FragCoord.
template <Computed T>
RASTRUM_INLINE vec4<T> fragment_coord(const Planes<T>& planes, const vec2<T>& center,
                                      const Weights<T>& weights) {
    return {center.x, center.y, clamped(depth_at(planes, center), 0.f, 1.f), weights.inverse_w};
}

}  // namespace rastrum::detail
