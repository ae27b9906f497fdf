#pragma once

#include "rastrum/shaders/vertices.hpp"

// An unlit texture.
namespace rastrum::shaders {

template <class T> struct UvVaryings { vec2<T> uv; };

/// Vertex shader, for TextureColor.
struct PassUv {
    glm::mat4 to_clip{1};  ///< from model space

    template <Number T, template <class> class In>
    VertexOut<UvVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasUv<In> {
        return {to_clip * vec4<T>(in.position, 1.f), {in.uv}};
    }
};

/// Fragment shader.
struct TextureColor {
    Sampler2D texture{};  ///< looked up at `uv`
    glm::vec4 tint{1};    ///< multiplies the texel, alpha included

    template <Number T, template <class> class In>
    vec4<T> operator()(const In<T>& in) const requires HasUv<In> {
        return texture2D(texture, in.uv) * tint;
    }
};

}  // namespace rastrum::shaders
