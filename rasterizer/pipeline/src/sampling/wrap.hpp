#pragma once

#include "rastrum/sampler.hpp"
#include "simd/integers.hpp"

// From a texture coordinate to texel indices, along one axis.
namespace rastrum::detail {

/// The two texels that a coordinate lies between. Nearest filtering gives the second no weight.
template <Computed T> struct TexelPair {
    Int<T> first;
    Int<T> second;
    T weight;  ///< of the second
};

/// Brings a coordinate into the first period: [0, 1], or [0, 2] when mirrored. NaN becomes 0.
template <Computed T> RASTRUM_INLINE T wrap_coordinate(Wrap wrap, const T& s) {
    if (wrap == Wrap::clamp_to_edge) return clamped(s, 0.f, 1.f);
    if (wrap == Wrap::repeat) return greater(glsl::fract(s), T(0));
    return greater(glsl::fract(s * 0.5f), T(0)) * 2.f;
}

template <Computed T>
RASTRUM_INLINE vec2<T> wrap_coordinates(const SamplerState& state, const vec2<T>& uv) {
    if constexpr (std::same_as<T, Lanes>) {
        // Within [0, 1) nothing changes, and a predicted branch keeps no later step waiting.
        const IntLanes s = to_bits(uv.s);
        const IntLanes t = to_bits(uv.t);
        if (!any_negative(s | t | (to_bits(1.f) - 1 - greater(s, t)))) [[likely]] {
            return {uv.s, uv.t};
        }
    }
    return {wrap_coordinate(state.wrap_s, uv.s), wrap_coordinate(state.wrap_t, uv.t)};
}

/// For an index at most one texel outside the first period.
template <Integer I> RASTRUM_INLINE I wrap_index(Wrap wrap, const I& i, const I& size) {
    if (wrap == Wrap::repeat) return choose(i < 0, size - 1, choose(i < size, i, I(0)));
    if (wrap == Wrap::clamp_to_edge) return clamped(i, 0, size - 1);
    return greater(lesser(i, size + size - 1 - i), I(0));
}

/// The index is not wrapped.
template <Computed T> RASTRUM_INLINE Int<T> texel_under(const T& s, const Int<T>& size) {
    return round_small(round_down(s * to_float(size)));
}

/// For the texel under a wrapped coordinate. Rounding can put that on the end of the period, which
/// is still inside.
template <Integer I> RASTRUM_INLINE I wrap_nearest(Wrap wrap, const I& i, const I& size) {
    return wrap == Wrap::mirrored_repeat ? wrap_index(wrap, i, size) : lesser(i, size - 1);
}

template <Computed T>
RASTRUM_INLINE Int<T> nearest_texel(Wrap wrap, const T& s, const Int<T>& size) {
    return wrap_nearest(wrap, texel_under(s, size), size);
}

/// Texel centers are at halves. The indices are not wrapped.
template <Computed T> RASTRUM_INLINE TexelPair<T> texels_around(const T& s, const Int<T>& size) {
    const T u = s * to_float(size) - 0.5f;
    const T below = round_down(u);
    const Int<T> i = round_small(below);
    return {i, i + 1, u - below};
}

template <Computed T>
RASTRUM_INLINE TexelPair<T> linear_texels(Wrap wrap, const T& s, const Int<T>& size) {
    const TexelPair<T> pair = texels_around(s, size);
    return {wrap_index(wrap, pair.first, size), wrap_index(wrap, pair.second, size), pair.weight};
}

}  // namespace rastrum::detail
