#pragma once

#include <rastrum/glsl.hpp>

// Light adds up in linear values; image files and screens hold sRGB ones. Format::srgb8_alpha8
// converts on lookup and on writing; these are for every other place.
namespace rastrum::shaders {

using namespace glsl;

/// For components from 0 to 1.
template <Number T> vec3<T> srgb_to_linear(const vec3<T>& color) {
    const vec3<T> curve = pow((color + 0.055f) / 1.055f, glm::vec3(2.4f));
    return select(lessThanEqual(color, glm::vec3(0.04045f)), color / 12.92f, curve);
}

/// The inverse. It does not clamp: see tone_map.hpp for light above 1.
template <Number T> vec3<T> linear_to_srgb(const vec3<T>& color) {
    const vec3<T> curve = 1.055f * pow(max(color, 0.f), glm::vec3(1 / 2.4f)) - 0.055f;
    return select(lessThanEqual(color, glm::vec3(0.0031308f)), color * 12.92f, curve);
}

}  // namespace rastrum::shaders
