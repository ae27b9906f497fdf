#pragma once

#include "rastrum/shaders/vertices.hpp"

// One color for a whole draw.
namespace rastrum::shaders {

/// Vertex shader: passes on nothing.
struct PositionOnly {
    glm::mat4 to_clip{1};  ///< from model space
    float point_size = 1;  ///< in pixels

    template <Number T, template <class> class In>
    VertexOut<NoVaryings<T>> operator()(const In<T>& in) const requires HasPosition<In> {
        return {to_clip * vec4<T>(in.position, 1.f), {}, point_size};
    }
};

/// Fragment shader, for any varyings.
struct SolidColor {
    glm::vec4 color{1};  ///< RGBA, 0 to 1

    template <Number T, template <class> class In> vec4<T> operator()(const In<T>& /*in*/) const {
        return vec4<T>(color);
    }
};

}  // namespace rastrum::shaders
