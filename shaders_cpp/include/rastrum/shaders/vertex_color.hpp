#pragma once

#include "rastrum/shaders/vertices.hpp"

/// A color at each vertex, interpolated in between.
namespace rastrum::shaders {

template <class T> struct ColorVaryings { vec4<T> color; };

/// Vertex shader.
struct PassColor {
    glm::mat4 to_clip{1};
    float point_size = 1;

    template <Number T, template <class> class In>
    requires HasPosition<In<T>, T> && HasColor<In<T>, T> VertexOut<ColorVaryings<T>>
    operator()(const In<T>& in) const {
        return {to_clip * vec4<T>(in.position, 1.f), {in.color}, point_size};
    }
};

/// Fragment shader.
struct InterpolatedColor {
    template <Number T, template <class> class In>
    requires HasColor<In<T>, T> vec4<T>
    operator()(const In<T>& in) const { return in.color; }
};

}  // namespace rastrum::shaders
