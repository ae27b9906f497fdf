#pragma once

#include <array>
#include <rastrum/shader.hpp>

#include "rastrum/shaders/microfacet.hpp"
#include "rastrum/shaders/object_matrices.hpp"
#include "rastrum/shaders/srgb.hpp"
#include "rastrum/shaders/tone_map.hpp"

// glTF's physically based material, under distant lights and a sky. Colors are linear.
namespace rastrum::shaders {

/// A vertex, in model space, and also the varyings, in world space.
template <class T> struct MaterialVertex {
    vec3<T> position;
    vec3<T> normal;   ///< of any length
    vec4<T> tangent;  ///< w is the bitangent's sign; all zero to derive both from the uvs
    vec4<T> uvs;      ///< two sets, in xy and zw
    vec4<T> color;    ///< multiplies the base color
};

/// Vertex shader, for MetallicRoughness.
struct PassMaterial {
    ObjectMatrices matrices{};
    float point_size = 1;  ///< in pixels

    template <Number T> VertexOut<MaterialVertex<T>> operator()(const MaterialVertex<T>& in) const {
        const vec4<T> position(in.position, 1.f);
        const vec4<T> tangent(glm::mat3(matrices.to_world) * vec3<T>(in.tangent), in.tangent.w);
        return {matrices.to_clip * position,
                {vec3<T>(matrices.to_world * position), matrices.normal_to_world * in.normal,
                 tangent, in.uvs, in.color},
                point_size};
    }
};

/// A texture of a material. Without one, a lookup gives white.
struct MaterialMap {
    Sampler2D sampler{};
    int uv_set = 0;          ///< 0 or 1
    glm::mat3 transform{1};  ///< applied to (u, v, 1)
};

/// Each map multiplies its factor. The two color maps should be Format::srgb8_alpha8.
struct MetallicRoughnessMaterial {
    glm::vec4 base_color{1};       ///< RGBA, 0 to 1
    float metallic = 0;            ///< 0 for plastic, stone or wood; 1 for bare metal
    float roughness = 0.5f;        ///< 0 for a mirror; 1 for a matte surface
    glm::vec3 emissive{0};         ///< light of its own; may be above 1
    float normal_scale = 1;        ///< multiplies the normal map's slopes
    float occlusion_strength = 1;  ///< 0 ignores the occlusion map

    MaterialMap base_color_map{};
    MaterialMap metallic_roughness_map{};  ///< roughness in green, metallic in blue
    MaterialMap normal_map{};              ///< red along u and green along v
    MaterialMap occlusion_map{};           ///< in red; it dims the sky, not the distant lights
    MaterialMap emissive_map{};

    /// For a cutout: in the base color map's mip level of this size and in smaller ones, alpha is
    /// the share of a texel that is solid. That share of the fragments is kept. Zero for none.
    glm::vec2 coverage_level_size{0};
};

/// Fragment shader. It lights both sides of a surface, and its color is not premultiplied.
struct MetallicRoughness {
    enum class Show {
        lit,     ///< the light, tone mapped
        unlit,   ///< the base color
        normals  ///< the normal in world space, from -1 to 1 as 0 to 1
    };

    MetallicRoughnessMaterial material{};
    glm::vec3 eye{0};                      ///< in world space, as are the lights
    std::array<DistantLight, 3> lights{};  ///< those left dark cost nothing
    SkyLight sky{};
    Show show = Show::lit;
    float alpha_cutoff = 0;    ///< fragments with less alpha are discarded
    bool translucent = false;  ///< whether alpha is passed on for blending, or written as 1
    bool encode_srgb = true;   ///< false for a framebuffer that does so itself

    template <Number T>
    FragmentOut<T> operator()(const MaterialVertex<T>& in, const Fragment<T>& fragment) const {
        const vec4<T> tint = material.base_color * in.color;
        const vec4<T> texel = look_up(material.base_color_map, in.uvs);
        const vec4<T> base = tint * texel;
        vec3<T> color(base);
        if (show != Show::unlit) {
            const vec3<T> normal = normal_at(in) * select(fragment.front_facing, T(1.f), T(-1.f));
            color = show == Show::normals ? srgb_to_linear(normal * 0.5f + 0.5f)
                                          : tone_map(light_from(in, normal, color));
        }
        if (encode_srgb) color = linear_to_srgb(color);
        return {vec4<T>(color, translucent ? base.a : T(1.f)),
                kept_alpha(tint.a, texel.a, in.uvs, fragment) < alpha_cutoff};
    }

private:
    /// Where wires are thinner than pixels, a pixel is all wire or all hole, as if by lot.
    template <Number T>
    T kept_alpha(const T& tint, const T& texel, const vec4<T>& uvs,
                 const Fragment<T>& fragment) const {
        if (material.coverage_level_size.x == 0) return tint * texel;
        const vec2<T> at = coordinates(material.base_color_map, uvs) * material.coverage_level_size;
        const vec2<T> right = dFdx(at);
        const vec2<T> up = dFdy(at);
        const Bool<T> is_far = max(dot(right, right), dot(up, up)) > 0.25f;
        // Steps of the plastic number's powers spread evenly over any patch of pixels.
        const T lot = fract(fragment.coord.x * 0.7548777f + fragment.coord.y * 0.5698403f);
        return tint * select(is_far, select(lot < texel, T(1.f), T(0.f)), texel);
    }

    /// The light that leaves a point toward the eye, before tone mapping.
    template <Number T>
    vec3<T> light_from(const MaterialVertex<T>& in, const vec3<T>& normal,
                       const vec3<T>& base_color) const {
        const vec4<T> finish = look_up(material.metallic_roughness_map, in.uvs);
        const SurfacePoint<T> point{normal, normalize(eye - in.position), base_color,
                                    clamp(material.metallic * finish.b, 0.f, 1.f),
                                    clamp(material.roughness * finish.g, 0.f, 1.f)};
        const T openness =
            mix(1.f, look_up(material.occlusion_map, in.uvs).r, material.occlusion_strength);

        vec3<T> sum = material.emissive * vec3<T>(look_up(material.emissive_map, in.uvs));
        sum += sky.reflected_by(point) * openness;
        for (const DistantLight& light : lights) {
            if (light.color != glm::vec3(0)) sum += light.reflected_by(point);
        }
        return sum;
    }

    /// The front face's unit normal, bent by the normal map.
    template <Number T> vec3<T> normal_at(const MaterialVertex<T>& in) const {
        const vec3<T> normal = unit(in.normal);
        if (!material.normal_map.sampler) return normal;

        // Without tangents: the directions in which u and v grow, from neighboring fragments.
        const vec2<T> uv = coordinates(material.normal_map, in.uvs);
        const vec2<T> uv_right = dFdx(uv);
        const vec2<T> uv_up = dFdy(uv);
        const vec3<T> right = dFdx(in.position);
        const vec3<T> up = dFdy(in.position);
        const T turn = sign(uv_right.x * uv_up.y - uv_up.x * uv_right.y);
        const vec3<T> along_u = turn * (right * uv_up.y - up * uv_right.y);
        const vec3<T> along_v = turn * (up * uv_right.x - right * uv_up.x);

        const Bool<T> given = abs(in.tangent.w) > 0.f;
        const vec3<T> rough_tangent = select(given, vec3<T>(in.tangent), along_u);
        const vec3<T> tangent = unit(rough_tangent - normal * dot(normal, rough_tangent));
        const vec3<T> across = cross(normal, tangent);
        const vec3<T> bitangent = across * sign(select(given, in.tangent.w, dot(across, along_v)));

        const vec3<T> bend = vec3<T>(look_up(material.normal_map, in.uvs)) * 2.f - 1.f;
        return unit((tangent * bend.x + bitangent * bend.y) * material.normal_scale +
                    normal * bend.z);
    }

    /// Unlike normalize, leaves a zero vector zero.
    template <Number T> static vec3<T> unit(const vec3<T>& vector) {
        return vector * inversesqrt(max(dot(vector, vector), 1e-36f));
    }

    template <Number T> static vec2<T> coordinates(const MaterialMap& map, const vec4<T>& uvs) {
        const vec3<T> uv =
            map.uv_set == 0 ? vec3<T>(uvs.x, uvs.y, 1.f) : vec3<T>(uvs.z, uvs.w, 1.f);
        return vec2<T>(map.transform * uv);
    }

    template <Number T> static vec4<T> look_up(const MaterialMap& map, const vec4<T>& uvs) {
        return map.sampler ? texture2D(map.sampler, coordinates(map, uvs)) : vec4<T>(T(1.f));
    }
};

}  // namespace rastrum::shaders
