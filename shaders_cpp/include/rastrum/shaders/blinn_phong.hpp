#pragma once

#include "rastrum/shaders/object_matrices.hpp"
#include "rastrum/shaders/vertex_color.hpp"

// Ambient and diffuse light with Blinn's half-vector highlight, computed in eye space.
namespace rastrum::shaders {

/// An opaque surface. The first three are the share that it reflects of each light, 0 to 1.
struct BlinnPhongMaterial {
    glm::vec3 ambient{1};
    glm::vec3 diffuse{1};
    glm::vec3 specular{0};
    float shininess = 4;    ///< the highlight's exponent, above 0: a higher one makes it smaller
    glm::vec3 emissive{0};  ///< light of its own
    Sampler2D texture{};    ///< if there is one, its RGB multiplies all the light
};

/// A distant light, and the ambient light that comes with it.
struct BlinnPhongLight {
    glm::vec3 to_light{0, 0, 1};  ///< in eye space; of any length but 0
    glm::vec3 ambient{0};         ///< reaches every surface, whichever way it faces
    glm::vec3 diffuse{1};         ///< what a white surface that faces the light shows
    glm::vec3 specular{1};        ///< the color at the peak of a highlight

    /// All that a point sends to the eye, before its texture. The normal is of unit length.
    template <Number T>
    vec3<T> reflected_by(const BlinnPhongMaterial& material, const vec3<T>& position,
                         const vec3<T>& normal) const {
        const vec3<T> toward(normalize(to_light));
        const T lambert = max(dot(normal, toward), 0.f);
        vec3<T> reflected = diffuse * material.diffuse * lambert;

        if (const glm::vec3 gloss = specular * material.specular; gloss != glm::vec3{0}) {
            const vec3<T> halfway = normalize(toward - normalize(position));
            const T highlight = pow(max(dot(normal, halfway), 0.f), material.shininess);
            reflected += gloss * select(lambert > 0.f, highlight, 0.f);
        }
        return material.emissive + ambient * material.ambient + reflected;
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
    VertexOut<EyeSpaceVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasUv<In> {
        const vec4<T> position(in.position, 1.f);
        return {matrices.to_clip * position,
                {vec3<T>(matrices.to_world * position),
                 normalize(matrices.normal_to_world * in.normal), in.uv}};
    }
};

/// Fragment shader: Phong shading.
struct BlinnPhongPerFragment {
    BlinnPhongLight light{};
    BlinnPhongMaterial material{};

    template <Number T, template <class> class In>
    vec4<T> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasUv<In> {
        return color_at<T>({in.position, normalize(in.normal), in.uv});
    }

private:
    friend struct BlinnPhongPerVertex;

    template <Number T> vec4<T> color_at(const EyeSpaceVaryings<T>& point) const {
        const vec3<T> color = light.reflected_by(material, point.position, point.normal);
        if (!material.texture) return {color, 1.f};
        return {color * vec3<T>(texture2D(material.texture, point.uv)), 1.f};
    }
};

/// Vertex shader, for InterpolatedColor: Gouraud shading, the same light at the vertices only.
struct BlinnPhongPerVertex {
    ObjectMatrices matrices{};  ///< of the projection and the model-view matrix
    BlinnPhongLight light{};
    BlinnPhongMaterial material{};  ///< its texture too is read at the vertices only

    template <Number T, template <class> class In>
    VertexOut<ColorVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasUv<In> {
        const VertexOut<EyeSpaceVaryings<T>> point = PassEyeSpace{matrices}(in);
        return {point.position, {BlinnPhongPerFragment{light, material}.color_at(point.varyings)}};
    }
};

}  // namespace rastrum::shaders
