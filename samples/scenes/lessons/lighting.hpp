#pragma once

#include <rastrum/shaders/blinn_phong.hpp>
#include <rastrum/shaders/diffuse.hpp>

/// The shaders of the lit lessons. Light is in eye space and multiplies the surface's color,
/// highlights included.
namespace rastrum::scenes::lessons {

using namespace glsl;
using shaders::DiffuseLight, shaders::EyeSpaceVaryings, shaders::MeshVertex,
    shaders::ObjectMatrices;

/// The texel at uv, or opaque white without a texture.
template <Number T> vec4<T> surface_color(const Sampler2D& texture, const vec2<T>& uv) {
    return texture ? texture2D(texture, uv) : vec4<T>(1.f);
}

template <class T> struct LightAndUv {
    vec3<T> light;
    vec2<T> uv;
};

/// Vertex shader, for TextureTimesLight.
struct LightVertices {
    ObjectMatrices matrices;
    DiffuseLight light;

    template <Number T> VertexOut<LightAndUv<T>> operator()(const MeshVertex<T>& in) const {
        const vec4<T> position(in.position, 1.f);
        const vec3<T> eye_position(matrices.to_world * position);
        return {matrices.to_clip * position,
                {light.reaching(eye_position, matrices.normal_to_world * in.normal), in.uv}};
    }
};

/// Fragment shader.
struct TextureTimesLight {
    Sampler2D texture;
    float alpha = 1;

    template <Number T> vec4<T> operator()(const LightAndUv<T>& in) const {
        return surface_color(texture, in.uv) * vec4<T>(in.light, alpha);
    }
};

/// Vertex shader, for the fragment shaders that compute the light themselves. Unlike the stock
/// PassEyeSpace, and like the lessons, it does not normalize the normal.
struct PassEyeSurface {
    ObjectMatrices matrices;

    template <Number T> VertexOut<EyeSpaceVaryings<T>> operator()(const MeshVertex<T>& in) const {
        const vec4<T> position(in.position, 1.f);
        return {
            matrices.to_clip * position,
            {vec3<T>(matrices.to_world * position), matrices.normal_to_world * in.normal, in.uv}};
    }
};

/// Phong's term: how nearly the mirrored ray from a point light meets the eye.
template <Number T>
T highlight(const EyeSpaceVaryings<T>& at, const glm::vec3& light, const T& shininess) {
    const vec3<T> mirrored = reflect(normalize(at.position - light), normalize(at.normal));
    return pow(max(dot(mirrored, normalize(-at.position)), 0.f), shininess);
}

/// Fragment shader.
struct LightFragments {
    Sampler2D texture;
    DiffuseLight light;
    glm::vec3 specular{0};
    float shininess = 32;
    /// Replaces `shininess` by its red channel, 0 to 255, of which 255 means no highlight at all.
    Sampler2D shininess_map{};

    template <Number T> vec4<T> operator()(const EyeSpaceVaryings<T>& in) const {
        vec3<T> total = light.reaching(in.position, in.normal);
        if (specular != glm::vec3{0}) total += specular * shine(in);
        return surface_color(texture, in.uv) * vec4<T>(total, 1.f);
    }

    template <Number T> T shine(const EyeSpaceVaryings<T>& in) const {
        if (!shininess_map) return highlight(in, light.source, T(shininess));
        const T mapped = texture2D(shininess_map, in.uv).r * 255.f;
        return select(mapped < 255.f, highlight(in, light.source, mapped), 0.f);
    }
};

}  // namespace rastrum::scenes::lessons
