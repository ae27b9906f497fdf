#pragma once

#include "core/texture_storage.hpp"
#include "glsl/quad.hpp"
#include "rastrum/sampler.hpp"
#include "simd/shuffles.hpp"

// Which mip levels a lookup reads, and with which filter.
namespace rastrum::detail {

constexpr bool is_linear_within_level(Filter filter) {
    return filter == Filter::linear || filter == Filter::linear_mipmap_nearest ||
           filter == Filter::linear_mipmap_linear;
}

/// log2 of the texels that one pixel spans, given how level 0's texel coordinates change. As on
/// llvmpipe the logarithm is a float's own bits: straight between powers of two, at most 0.043 low.
template <Computed T>
RASTRUM_INLINE T level_of_detail(const Differences<T>& u, const Differences<T>& v) {
    const T span_squared = greater(u.along_x * u.along_x + v.along_x * v.along_x,
                                   u.along_y * u.along_y + v.along_y * v.along_y);
    return to_float(to_bits(lesser(span_squared, T(1e30f))) - to_bits(1.f)) * 0x1p-24f;
}

/// In WebGL 1, a texture that is slightly minified must not look sharper than a magnified one.
constexpr bool magnifies_to_half_a_level(const SamplerState& state) {
    return state.webgl1 && state.mag == Filter::linear && uses_mipmaps(state.min) &&
           !is_linear_within_level(state.min);
}

template <Computed T> struct LevelChoice {
    Int<T> level;
    T next_weight;   ///< of the level after it
    Bool<T> linear;  ///< within a level
};

template <Computed T>
RASTRUM_INLINE LevelChoice<T> choose_levels(const SamplerState& state, T detail, int level_count) {
    if (magnifies_to_half_a_level(state)) detail = choose(detail > 0.5f, detail, T(0));
    const Bool<T> minified = detail > 0.f;
    const bool magnifies_linearly = state.mag == Filter::linear;
    const Bool<T> linear = is_linear_within_level(state.min) == magnifies_linearly
                               ? Bool<T>(magnifies_linearly)
                           : magnifies_linearly ? !minified
                                                : minified;
    if (!uses_mipmaps(state.min)) return {0, 0.f, linear};

    const T within = clamped(detail, 0.f, to_float(level_count - 1));
    if (state.min <= Filter::linear_mipmap_nearest) {
        return {round_small(glsl::ceil(within + 0.5f)) - 1, 0.f, linear};
    }
    const T level = round_down(within);
    return {round_small(level), within - level, linear};
}

/// The level of all the lanes, if they have one. It is most likely the last lookup's. Trying that
/// first lets the processor load texels before it has finished the level of detail.
RASTRUM_INLINE std::optional<int> shared_level(const IntLanes& levels) {
    static thread_local constinit int last = 0;
    if (!any_nonzero(levels ^ last)) [[likely]] {
        return last;
    }
    last = lane_zero(levels);
    return any_nonzero(levels ^ last) ? std::nullopt : std::optional(last);
}

/// Where a level is in a plane of its texture.
template <Computed T> struct MipLevel {
    Int<T> width;
    Int<T> height;
    Int<T> offset;
};

template <Computed T>
RASTRUM_INLINE MipLevel<T> mip_level(const TextureStorage& texture, const Int<T>& level) {
    return {greater(Int<T>(texture.width) >> level, Int<T>(1)),
            greater(Int<T>(texture.height) >> level, Int<T>(1)),
            look_up_in(texture.level_offsets, level)};
}

/// Even on Lanes, a level that all of them read is a MipLevel<float>.
RASTRUM_INLINE MipLevel<float> base_level(const TextureStorage& texture) {
    return {texture.width, texture.height, 0};
}

}  // namespace rastrum::detail
