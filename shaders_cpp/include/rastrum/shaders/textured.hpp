#pragma once

#include "rastrum/shaders/vertices.hpp"

/// An unlit texture.
namespace rastrum::shaders {

template <class T> struct UvVaryings { vec2<T> uv; };

/// Vertex shader.
struct PassUv {
    glm::mat4 to_clip{1};

    template <Number T, template <class> class In>
    requires HasPosition<In<T>, T> && HasUv<In<T>, T> VertexOut<UvVaryings<T>>
    operator()(const In<T>& in) const { return {to_clip * vec4<T>(in.position, 1.f), {in.uv}}; }
};

/// Fragment shader.
struct TextureColor {
    Sampler2D texture{};
    glm::vec4 tint{1};

    template <Number T, template <class> class In>
    requires HasUv<In<T>, T> vec4<T>
    operator()(const In<T>& in) const { return texture2D(texture, in.uv) * tint; }
};

}  // namespace rastrum::shaders
