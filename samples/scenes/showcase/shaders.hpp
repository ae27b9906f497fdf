#pragma once

#include <rastrum/shaders/diffuse.hpp>
#include <rastrum/shaders/microfacet.hpp>
#include <rastrum/shaders/srgb.hpp>
#include <rastrum/shaders/tone_map.hpp>

#include "scenes/showcase/sculpture.hpp"

namespace rastrum::scenes::showcase {

using namespace rastrum::shaders;

inline constexpr glm::vec3 to_sun{0.3616f, 0.1219f, -0.9243f};
inline constexpr DistantLight sun{to_sun, {9, 3.9f, 1.3f}};
inline constexpr glm::vec3 sky_average{0.1f, 0.14f, 0.3f};

/// Light of any brightness in 8 bits, for pictures that are looked up again as light.
template <Number T> vec3<T> packed(const vec3<T>& light) { return sqrt(light / (1.f + light)); }
template <Number T> vec3<T> unpacked(const vec4<T>& texel) {
    const vec3<T> share = vec3<T>(texel) * vec3<T>(texel);
    return share / (1.02f - share);
}

/// What a pass is drawn for.
struct Viewer {
    glm::mat4 camera{1};
    glm::vec3 eye{0};
    bool on_screen = false;

    /// The screen gets sRGB, with the light that it cannot show in alpha, for the bloom.
    template <Number T> vec4<T> record(const vec3<T>& light) const {
        if (!on_screen) return {packed(light), 1.f};
        return {linear_to_srgb(tone_map(light)), (light.r - 0.8f) / 6.f};
    }
};

/// 1 toward the sun, falling quickly to the sides.
template <Number T> T sunward(const vec3<T>& direction) {
    return 1.f / (1.f + 9.f * (1.f - dot(direction, to_sun)));
}

template <Number T> vec3<T> horizon_light(const vec3<T>& direction) {
    return mix(glm::vec3{0.42f, 0.17f, 0.27f}, glm::vec3{1.45f, 0.44f, 0.07f}, sunward(direction));
}

struct SkyShader {
    Viewer viewer;
    Sampler2D clouds;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec3<T> direction = normalize(in.position - viewer.eye);
        const T height = max(direction.y, 0.f);
        const T from_sun = 1.f - dot(direction, to_sun);
        const vec3<T> horizon = horizon_light(direction);
        vec3<T> light = mix(glm::vec3{0.004f, 0.04f, 0.15f}, horizon,
                            1.f / (1.f + height * (4.f + 150.f * height)));
        // The sky opposite the sun is lit by it, and lights the front of the sculpture in turn.
        light += glm::vec3{1.25f, 0.82f, 0.6f} * smoothstep(0.8f, 1.9f, from_sun);

        const vec2<T> overhead = vec2<T>(direction.x, direction.z) / (height + 0.07f);
        const T cloud = texture2DLod(clouds, overhead * glm::vec2{0.085f, 0.13f}, 0.f).r;
        light = mix(light, 0.6f * horizon + 0.7f * light,
                    smoothstep(0.47f, 0.78f, cloud) * min(12.f * height, 1.f));

        const T halo = 1.5f / (1.f + 700.f * from_sun);
        const T disk = smoothstep(0.00013f, 0.00007f, from_sun);
        return viewer.record<T>(light + glm::vec3{1, 0.5f, 0.15f} * (halo + 30.f * disk));
    }
};

/// The color's alpha is how much haze lies in front.
struct HillShader {
    Viewer viewer;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec3<T> haze = horizon_light(normalize(in.position - viewer.eye));
        return viewer.record<T>(mix(glm::vec3{0.012f, 0.016f, 0.06f}, haze, in.color.a));
    }
};

struct PieceShader {
    Viewer viewer;
    Material material;
    SamplerCube surroundings;  ///< as seen from the piece's center
    glm::mat4 to_shadow_map;
    Sampler2DShadow shadow_map;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const SurfacePoint<T> point{normalize(in.normal), normalize(viewer.eye - in.position),
                                    vec3<T>(material.color), material.metallic, material.roughness};
        if (material.glow > 0) {
            return viewer.record<T>(material.glow * material.color *
                                    (0.15f + point.facing() * point.facing()));
        }
        // A rougher surface reflects a blurrier level of its surroundings.
        const vec3<T> mirrored = unpacked(textureCubeLod(
            surroundings, reflect(-point.to_eye, point.normal), 0.3f + 6 * material.roughness));
        const vec3<T> fresnel = mix(point.reflectance(), 1.f, grazing_share(point.facing()));
        vec3<T> light = fresnel * mirrored;
        if (material.metallic < 1) {
            light += point.diffuse() * (1.f - fresnel) *
                     unpacked(textureCubeLod(surroundings, point.normal, 5.f));
        }
        const vec4<T> lifted(in.position + 0.05f * point.normal, 1.f);
        const T sunlit = shadow2D(shadow_map, vec3<T>(to_shadow_map * lifted));
        return viewer.record<T>(light + sunlit * sun.reflected_by(point));
    }
};

/// Wet, dark ground, which mirrors more the flatter it is seen.
struct GroundShader {
    static constexpr float baked_radius = 9;

    Viewer viewer;
    Sampler2D shade;       ///< how much of the sun, in red, and of the sky, in green, is hidden
    Sampler2D reflection;  ///< through the viewer's camera, if there is one
    std::array<glm::vec3, 2> lanterns;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec2<T> place(in.position.x, in.position.z);
        const vec4<T> hidden = texture2DLod(shade, place * (0.5f / baked_radius) + 0.5f, 0.f);
        vec3<T> arriving = (1.f - hidden.r) * (to_sun.y * sun.color) +
                           (1.f - hidden.g) * (1.f - hidden.g) * sky_average;
        for (const glm::vec3& lantern : lanterns) {
            const vec3<T> away = in.position - lantern;
            arriving += glm::vec3{3.6f, 1.4f, 0.35f} * (lantern.y / (0.05f + dot(away, away)));
        }

        vec3<T> mirrored(glm::vec3{0.6f, 0.34f, 0.3f});
        if (reflection) {
            const vec4<T> clip = viewer.camera * vec4<T>(in.position, 1.f);
            mirrored =
                unpacked(texture2DLod(reflection, vec2<T>(clip) * (0.5f / clip.w) + 0.5f, 0.f));
        }
        const T fresnel = 0.06f + 0.94f * grazing_share(normalize(viewer.eye - in.position).y);
        return viewer.record<T>(mix(glm::vec3{0.09f, 0.1f, 0.13f} * arriving, mirrored, fresnel));
    }
};

}  // namespace rastrum::scenes::showcase
