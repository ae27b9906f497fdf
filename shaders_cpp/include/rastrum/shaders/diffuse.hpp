#pragma once

#include <rastrum/transforms.hpp>

#include "rastrum/shaders/vertex_color.hpp"

/// Lambert's diffuse light and an ambient term, for each vertex or for each fragment.
namespace rastrum::shaders {

/// Where an object is. "World" is the space of the light: for a light given in eye space, pass
/// the projection and the model-view matrix.
struct ObjectMatrices {
    glm::mat4 to_clip{1};
    glm::mat4 to_world{1};
    glm::mat3 normal_to_world{1};

    [[nodiscard]] static ObjectMatrices of(const glm::mat4& view_projection,
                                           const glm::mat4& model) {
        return {view_projection * model, model, normal_matrix(model)};
    }
};

struct DiffuseLight {
    /// A point light's position, or else the direction toward the light, used as it is.
    glm::vec3 source{0, 0, 1};
    bool is_point = false;
    glm::vec3 color{1};
    glm::vec3 ambient{0};

    /// What reaches a surface, whose normal need not be of unit length.
    template <Number T> vec3<T> reaching(const vec3<T>& position, const vec3<T>& normal) const {
        const vec3<T> to_light = is_point ? normalize(source - position) : vec3<T>(source);
        return color * max(dot(normalize(normal), to_light), 0.f) + ambient;
    }
};

template <class T> struct SurfaceVaryings {
    vec3<T> position;  ///< in world space
    vec3<T> normal;    ///< in world space
    vec4<T> color;
};

/// Vertex shader, for DiffusePerFragment.
struct PassSurface {
    ObjectMatrices matrices{};

    template <Number T, template <class> class In>
    requires HasPosition<In<T>, T> && HasNormal<In<T>, T> && HasColor<In<T>, T>
        VertexOut<SurfaceVaryings<T>>
    operator()(const In<T>& in) const {
        const vec4<T> position(in.position, 1.f);
        return {matrices.to_clip * position,
                {vec3<T>(matrices.to_world * position),
                 normalize(matrices.normal_to_world * in.normal), in.color}};
    }
};

/// Fragment shader.
struct DiffusePerFragment {
    DiffuseLight light{};
    glm::vec3 emissive{0};  ///< added whatever the surface's color

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec3<T> reflected = vec3<T>(in.color) * light.reaching(in.position, in.normal);
        return {reflected + emissive, in.color.a};
    }
};

/// Vertex shader, for InterpolatedColor: the same light, computed at the vertices only.
struct DiffusePerVertex {
    ObjectMatrices matrices{};
    DiffuseLight light{};
    glm::vec3 emissive{0};

    template <Number T, template <class> class In>
    requires std::invocable<PassSurface, In<T>> VertexOut<ColorVaryings<T>>
    operator()(const In<T>& in) const {
        const VertexOut<SurfaceVaryings<T>> surface = PassSurface{matrices}(in);
        return {surface.position, {DiffusePerFragment{light, emissive}(surface.varyings)}};
    }
};

}  // namespace rastrum::shaders
