#pragma once

#include "rastrum/shaders/diffuse.hpp"

/// Ambient and diffuse light with Blinn's half-vector highlight, computed in eye space.
namespace rastrum::shaders {

struct PhongMaterial {
    glm::vec3 ambient{1};
    glm::vec3 diffuse{1};
    glm::vec3 specular{0};
    float shininess = 4;
    glm::vec3 emissive{0};
    Sampler2D texture{};  ///< if there is one, it multiplies all the light

    /// The share of one light that goes to the eye. The normal and `to_light` are of unit length.
    template <Number T>
    vec3<T> reflected(const vec3<T>& position, const vec3<T>& normal, const vec3<T>& to_light,
                      const glm::vec3& diffuse_light, const glm::vec3& specular_light) const {
        const T lambert = max(dot(normal, to_light), 0.f);
        const vec3<T> scattered = diffuse_light * diffuse * lambert;
        const glm::vec3 gloss = specular_light * specular;
        if (gloss == glm::vec3{0}) return scattered;

        const vec3<T> halfway = normalize(to_light - normalize(position));
        const T highlight = pow(max(dot(normal, halfway), 0.f), shininess);
        return scattered + gloss * select(lambert > 0.f, highlight, 0.f);
    }

    /// The opaque color of a point that sends `light` to the eye.
    template <Number T> vec4<T> color(const vec3<T>& light, const vec2<T>& uv) const {
        return {texture ? light * vec3<T>(texture2D(texture, uv)) : light, 1.f};
    }
};

/// A light from far away, and the ambient light that comes with it.
struct SunLight {
    glm::vec3 direction{0, 0, -1};  ///< the way it travels, in eye space; of any length
    glm::vec3 ambient{0};
    glm::vec3 diffuse{1};
    glm::vec3 specular{1};

    /// All that a surface under this light sends to the eye. The normal is of unit length.
    template <Number T>
    vec3<T> shade(const PhongMaterial& material, const vec3<T>& position,
                  const vec3<T>& normal) const {
        const vec3<T> to_light(-normalize(direction));
        return material.emissive + ambient * material.ambient +
               material.reflected(position, normal, to_light, diffuse, specular);
    }
};

template <class T> struct EyeSpaceVaryings {
    vec3<T> position;
    vec3<T> normal;
    vec2<T> uv;
};

/// Vertex shader, for BlinnPhongPerFragment.
struct PassEyeSpace {
    ObjectMatrices matrices{};  ///< of the projection and the model-view matrix

    template <Number T, template <class> class In>
    requires HasPosition<In<T>, T> && HasNormal<In<T>, T> && HasUv<In<T>, T>
        VertexOut<EyeSpaceVaryings<T>>
    operator()(const In<T>& in) const {
        const vec4<T> position(in.position, 1.f);
        return {matrices.to_clip * position,
                {vec3<T>(matrices.to_world * position),
                 normalize(matrices.normal_to_world * in.normal), in.uv}};
    }
};

/// Fragment shader: Phong shading.
struct BlinnPhongPerFragment {
    SunLight sun{};
    PhongMaterial material{};

    template <Number T, template <class> class In>
    requires HasPosition<In<T>, T> && HasNormal<In<T>, T> && HasUv<In<T>, T> vec4<T>
    operator()(const In<T>& in) const {
        return material.color(sun.shade(material, in.position, normalize(in.normal)), in.uv);
    }
};

/// Vertex shader, for InterpolatedColor: Gouraud shading, the same light at the vertices only.
struct BlinnPhongPerVertex {
    ObjectMatrices matrices{};
    SunLight sun{};
    PhongMaterial material{};

    template <Number T, template <class> class In>
    requires std::invocable<PassEyeSpace, In<T>> VertexOut<ColorVaryings<T>>
    operator()(const In<T>& in) const {
        const VertexOut<EyeSpaceVaryings<T>> out = PassEyeSpace{matrices}(in);
        const EyeSpaceVaryings<T>& at = out.varyings;
        return {out.position, {material.color(sun.shade(material, at.position, at.normal), at.uv)}};
    }
};

}  // namespace rastrum::shaders
