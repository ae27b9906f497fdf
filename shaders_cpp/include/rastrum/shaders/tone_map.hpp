#pragma once

#include <rastrum/glsl.hpp>

namespace rastrum::shaders {

using namespace glsl;

/// Fits any amount of linear light below 1. Dim colors stay as they are; bright ones keep their hue
/// at first and then fade to white, as they would on film.
template <Number T> vec3<T> tone_map(const vec3<T>& light) {
    constexpr float knee = 0.75f;
    constexpr float room = 1 - knee;
    const T peak = max(max(light.r, light.g), max(light.b, knee));
    const T fitted = 1.f - room * room / (peak - knee + room);
    const T whiteness = 1.f - 1.f / (1.f + 0.2f * (peak - fitted));
    return mix(light * (fitted / peak), vec3<T>(fitted), whiteness);
}

}  // namespace rastrum::shaders
