#pragma once

#include "rastrum/shaders/vertices.hpp"

// Fog that thickens steadily with distance.
namespace rastrum::shaders {

template <class T> struct FogVaryings {
    vec4<T> color;
    T distance;  ///< from the eye, in world units
};

/// Vertex shader, for LinearFog.
struct PassFogDistance {
    glm::mat4 to_clip{1};   ///< from model space
    glm::mat4 to_world{1};  ///< from model space
    glm::vec3 eye{0};       ///< in world space
    /// Takes clip w instead, the depth along the line of sight, and so needs no `to_world` or
    /// `eye`.
    bool use_w = false;

    template <Number T, template <class> class In>
    VertexOut<FogVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasColor<In> {
        const vec4<T> position(in.position, 1.f);
        const vec4<T> clip = to_clip * position;
        return {clip, {in.color, use_w ? clip.w : distance(vec3<T>(to_world * position), eye)}};
    }
};

/// Fragment shader.
struct LinearFog {
    glm::vec3 color{1};  ///< of the fog; clear the frame to it too
    float start = 0;     ///< nearer than this distance, nothing is hidden
    float end = 1;       ///< farther than this, everything is; greater than `start`

    template <Number T> vec4<T> operator()(const FogVaryings<T>& in) const {
        const T visibility = clamp((end - in.distance) / (end - start), 0.f, 1.f);
        return {mix(color, vec3<T>(in.color), visibility), in.color.a};
    }
};

}  // namespace rastrum::shaders
