#pragma once

#include "rastrum/shaders/vertices.hpp"

// Shadow mapping as WebGL 1 does it, with the depths in an RGBA8 texture. Draw from the light
// with PositionOnly and EncodeDepth, then from the eye with PassLightPosition and ShadowedColor.
// With a depth texture, Sampler2DShadow does the same more precisely.
namespace rastrum::shaders {

/// How a depth is stored in a color. Both passes must use the same.
enum class DepthEncoding {
    red,    ///< 8 bits
    packed  ///< a further 8 bits in each of the other channels
};

/// Fragment shader of the first pass, for any varyings.
struct EncodeDepth {
    DepthEncoding encoding = DepthEncoding::packed;

    template <Number T, template <class> class In>
    vec4<T> operator()(const In<T>& /*in*/, const Fragment<T>& fragment) const {
        const T depth = fragment.coord.z;
        if (encoding == DepthEncoding::red) return {depth, 0.f, 0.f, 0.f};
        // Each channel gives up what the next one holds.
        const vec4<T> digits = fract(depth * glm::vec4(1, 0x1p8f, 0x1p16f, 0x1p24f));
        return digits - vec4<T>(digits.g, digits.b, digits.a, 0.f) * 0x1p-8f;
    }
};

template <class T> struct ShadowVaryings {
    vec4<T> color;
    vec4<T> light_clip;  ///< the position in the light's clip space
};

/// Vertex shader of the second pass.
struct PassLightPosition {
    glm::mat4 to_clip{1};        ///< from model space
    glm::mat4 to_light_clip{1};  ///< the `to_clip` that the first pass drew this object with

    template <Number T, template <class> class In>
    VertexOut<ShadowVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasColor<In> {
        const vec4<T> position(in.position, 1.f);
        return {to_clip * position, {in.color, to_light_clip * position}};
    }
};

/// Fragment shader of the second pass.
struct ShadowedColor {
    Sampler2D map{};  ///< the first pass's picture; packed depths need the nearest filter
    DepthEncoding encoding = DepthEncoding::packed;
    float bias = 0.0015f;  ///< in window depth, 0 to 1; keeps a surface from shadowing itself
    float brightness_in_shadow = 0.7f;  ///< multiplies the color; 0 makes shadows black

    template <Number T> vec4<T> operator()(const ShadowVaryings<T>& in) const {
        const vec3<T> in_map = vec3<T>(in.light_clip) / in.light_clip.w * 0.5f + 0.5f;
        const vec4<T> texel = texture2D(map, vec2<T>(in_map));
        const T nearest = encoding == DepthEncoding::red
                              ? texel.r
                              : dot(texel, glm::vec4(1, 0x1p-8f, 0x1p-16f, 0x1p-24f));
        const T brightness = select(in_map.z > nearest + bias, brightness_in_shadow, 1.f);
        return {vec3<T>(in.color) * brightness, in.color.a};
    }
};

}  // namespace rastrum::shaders
