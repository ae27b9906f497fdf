#pragma once

#include "rastrum/shaders/object_matrices.hpp"
#include "rastrum/shaders/vertex_color.hpp"

// Lambert's diffuse light and an ambient term, for each vertex or for each fragment.
namespace rastrum::shaders {

/// A point light or a distant one, in world space. Neither fades with distance.
struct DiffuseLight {
    /// A point light's position, or the unit vector toward a distant one.
    glm::vec3 source{0, 0, 1};
    bool is_point = false;  ///< which of the two `source` is
    glm::vec3 color{1};     ///< what a white surface that faces the light shows
    glm::vec3 ambient{0};   ///< reaches every surface, whichever way it faces

    /// What reaches a surface, whose normal need not be of unit length.
    template <Number T> vec3<T> reaching(const vec3<T>& position, const vec3<T>& normal) const {
        const vec3<T> to_light = is_point ? normalize(source - position) : vec3<T>(source);
        return color * max(dot(normalize(normal), to_light), 0.f) + ambient;
    }
};

template <class T> struct SurfaceVaryings {
    vec3<T> position;  ///< in world space
    vec3<T> normal;    ///< in world space; of unit length at the vertices
    vec4<T> color;
};

/// Vertex shader, for DiffusePerFragment.
struct PassSurface {
    ObjectMatrices matrices{};

    template <Number T, template <class> class In>
    VertexOut<SurfaceVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasColor<In> {
        const vec4<T> position(in.position, 1.f);
        return {matrices.to_clip * position,
                {vec3<T>(matrices.to_world * position),
                 normalize(matrices.normal_to_world * in.normal), in.color}};
    }
};

/// Fragment shader: the light times the surface's color, whose alpha is kept.
struct DiffusePerFragment {
    DiffuseLight light{};
    glm::vec3 emissive{0};  ///< added whatever the surface's color

    template <Number T, template <class> class In>
    vec4<T> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasColor<In> {
        const vec3<T> reflected = vec3<T>(in.color) * light.reaching(in.position, in.normal);
        return {reflected + emissive, in.color.a};
    }
};

/// Vertex shader, for InterpolatedColor: the same light, computed at the vertices only.
struct DiffusePerVertex {
    ObjectMatrices matrices{};
    DiffuseLight light{};
    glm::vec3 emissive{0};  ///< added whatever the surface's color

    template <Number T, template <class> class In>
    VertexOut<ColorVaryings<T>> operator()(const In<T>& in) const requires
        HasPosition<In> && HasNormal<In> && HasColor<In> {
        const VertexOut<SurfaceVaryings<T>> surface = PassSurface{matrices}(in);
        return {surface.position, {DiffusePerFragment{light, emissive}(surface.varyings)}};
    }
};

}  // namespace rastrum::shaders
