#pragma once

#include <rastrum/shaders/object_matrices.hpp>
#include <rastrum/shaders/vertex_color.hpp>

/// The one light of the notes: it shines along the line of sight, on both sides of a surface.
namespace rastrum::scenes::notes {

using namespace glsl;
using shaders::InterpolatedColor, shaders::MeshVertex, shaders::ObjectMatrices;

/// For a normal in eye space, of any length.
template <Number T> vec4<T> in_headlight(const vec4<T>& color, const vec3<T>& normal) {
    return {vec3<T>(color) * abs(normalize(normal).z), color.a};
}

/// Vertex shader, for InterpolatedColor.
struct LitColor {
    ObjectMatrices matrices;  ///< of the projection and the model-view matrix
    glm::vec3 color;

    template <Number T>
    VertexOut<shaders::ColorVaryings<T>> operator()(const MeshVertex<T>& in) const {
        return {matrices.to_clip * vec4<T>(in.position, 1.f),
                {in_headlight(vec4<T>(glm::vec4{color, 1}), matrices.normal_to_world * in.normal)}};
    }
};

template <class T> struct NormalAndUv {
    vec3<T> normal;  ///< in eye space
    vec2<T> uv;
};

/// Vertex shader, for LitTexture.
struct PassNormalAndUv {
    ObjectMatrices matrices;  ///< of the projection and the model-view matrix

    template <Number T> VertexOut<NormalAndUv<T>> operator()(const MeshVertex<T>& in) const {
        return {matrices.to_clip * vec4<T>(in.position, 1.f),
                {matrices.normal_to_world * in.normal, in.uv}};
    }
};

/// Fragment shader.
struct LitTexture {
    Sampler2D texture;

    template <Number T> vec4<T> operator()(const NormalAndUv<T>& in) const {
        return in_headlight(texture2D(texture, in.uv), in.normal);
    }
};

}  // namespace rastrum::scenes::notes
