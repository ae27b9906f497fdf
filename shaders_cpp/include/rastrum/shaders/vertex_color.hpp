#pragma once

#include "rastrum/shaders/vertices.hpp"

// A color at each vertex, interpolated in between.
namespace rastrum::shaders {

template <class T> struct ColorVaryings { vec4<T> color; };

/// Vertex shader, for InterpolatedColor.
struct PassColor {
    glm::mat4 to_clip{1};  ///< from model space
    float point_size = 1;  ///< in pixels

    template <Number T, template <class> class In>
    VertexOut<ColorVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasColor<In> {
        return {to_clip * vec4<T>(in.position, 1.f), {in.color}, point_size};
    }
};

/// Fragment shader.
struct InterpolatedColor {
    template <Number T, template <class> class In>
    vec4<T> operator()(const In<T>& in) const requires HasColor<In> {
        return in.color;
    }
};

}  // namespace rastrum::shaders
