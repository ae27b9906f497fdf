#pragma once

#include <rastrum/glsl.hpp>

// How a metallic-roughness surface reflects light. Colors are linear, and directions are unit
// vectors that point away from the surface.
namespace rastrum::shaders {

using namespace glsl;

/// All that the lights below need to know of a point, in the same space as they are.
template <class T> struct SurfacePoint {
    vec3<T> normal;
    vec3<T> to_eye;
    vec3<T> base_color;  ///< 0 to 1
    T metallic;          ///< 0 for plastic, stone or wood; 1 for bare metal
    T roughness;         ///< 0 for a mirror; 1 for a matte surface

    /// The share of light that it scatters. A metal scatters none.
    [[nodiscard]] vec3<T> diffuse() const { return base_color * (1.f - metallic); }
    /// The share that it mirrors head-on: a metal its own color, and everything else 4%.
    [[nodiscard]] vec3<T> reflectance() const {
        return mix(vec3<T>(T(0.04f)), base_color, metallic);
    }
    /// The cosine between the normal and the line of sight, kept above 0.
    [[nodiscard]] T facing() const { return clamp(dot(normal, to_eye), 0.001f, 1.f); }
};

/// Schlick's share of extra reflection: 0 head-on, at a cosine of 1, and 1 at a grazing angle.
template <Number T> T grazing_share(const T& cosine) {
    const T away = 1.f - cosine;
    const T square = away * away;
    return square * square * away;
}

/// A light from one direction. It is dark until given a color.
struct DistantLight {
    glm::vec3 to_light{0, 0, 1};  ///< of unit length
    glm::vec3 color{0};           ///< what a matte white surface that faces it shows

    /// Lambert's diffuse light plus a GGX highlight.
    template <Number T> vec3<T> reflected_by(const SurfacePoint<T>& point) const {
        const vec3<T> halfway = normalize(point.to_eye + to_light);
        const T lit = clamp(dot(point.normal, to_light), 0.f, 1.f);
        const T aligned = clamp(dot(point.normal, halfway), 0.f, 1.f);
        const T facing = point.facing();

        // How many microfacets face halfway, times pi. A true mirror would show no highlight.
        const T slope = max(point.roughness * point.roughness, 0.01f);
        const T spread = aligned * aligned * (slope * slope - 1.f) + 1.f;
        const T distribution = slope * slope / (spread * spread);
        // How many of those no other hides: Smith's term, with the 4 n.l n.v that divides it.
        const T visibility = 0.5f / mix(2.f * lit * facing, lit + facing, slope);
        const vec3<T> fresnel = mix(point.reflectance(), vec3<T>(T(1.f)),
                                    grazing_share(clamp(dot(point.to_eye, halfway), 0.f, 1.f)));

        return (point.diffuse() * (1.f - fresnel) + fresnel * (distribution * visibility)) * color *
               lit;
    }
};

/// Surroundings that change from a ground color to a sky color at the horizon.
struct SkyLight {
    glm::vec3 up{0, 1, 0};  ///< of unit length
    glm::vec3 sky{0};       ///< what a matte white surface that faces up shows
    glm::vec3 ground{0};    ///< and one that faces down

    /// What the point scatters of the surroundings, plus its blurred reflection of them.
    template <Number T> vec3<T> reflected_by(const SurfacePoint<T>& point) const {
        const vec3<T> reflectance = point.reflectance();
        const vec3<T> at_grazing = max(reflectance, 1.f - point.roughness);
        const vec3<T> fresnel = mix(reflectance, at_grazing, grazing_share(point.facing()));
        return point.diffuse() * (1.f - fresnel) * seen_along(point.normal, T(1.f)) +
               fresnel * seen_along(reflect(-point.to_eye, point.normal), point.roughness);
    }

private:
    /// The light from around a direction, gathered over a cone that widens with roughness.
    template <Number T> vec3<T> seen_along(const vec3<T>& direction, const T& roughness) const {
        const T height = dot(direction, up) / mix(0.1f, 1.f, roughness);
        return mix(ground, sky, clamp(0.5f + 0.5f * height, 0.f, 1.f));
    }
};

}  // namespace rastrum::shaders
