#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/level_of_detail.hpp"

// Anisotropic filtering. Seen at a slant, a pixel covers a long, thin strip of a texture. One
// lookup must blur to the strip's length; several along it need blur only to its width.
namespace rastrum::detail {

constexpr bool is_anisotropic(const SamplerState& state) {
    return state.max_anisotropy > 1 && uses_mipmaps(state.min);
}

/// How far a lookup moves from one pixel to the next.
template <glm::length_t N, Computed T> struct PixelStep {
    glm::vec<N, T> coordinates;
    vec2<T> texels;  ///< of level 0
};

/// The mean of `look_up(coordinates, level)` at even steps along the longer side of the footprint.
template <glm::length_t N, Computed T, class LookUp>
auto filter_footprint(const glm::vec<N, T>& center, const PixelStep<N, T>& right,
                      const PixelStep<N, T>& up, int most_samples, const LookUp& look_up) {
    const T width = glsl::length(right.texels);
    const T height = glsl::length(up.texels);
    const T ratio = greater(width, height) / greater(lesser(width, height), T(1));
    const T samples = clamped(glsl::ceil(ratio), 1.f, to_float(most_samples));

    const Bool<T> is_wide = width >= height;
    const glm::vec<N, T> along = glsl::select(is_wide, right.coordinates, up.coordinates);
    const vec2<T> share = glsl::select(is_wide, right.texels, up.texels) / samples;
    const T level = level_of_detail<T>({share.s, 0.f}, {share.t, 0.f});

    const auto sample = [&](float index) {
        const T place = (index + 0.5f) / samples - 0.5f;
        return look_up(glsl::select(samples > 1.f, center + along * place, center), level);
    };
    auto sum = sample(0);
    for (int index = 1; anywhere(to_float(index) < samples); ++index) {
        sum = glsl::select(to_float(index) < samples, sum + sample(to_float(index)), sum);
    }
    return sum / samples;
}

}  // namespace rastrum::detail
