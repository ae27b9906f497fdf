#pragma once

#include <array>
#include <rastrum/shader.hpp>

#include "rastrum/shaders/microfacet.hpp"
#include "rastrum/shaders/srgb.hpp"

// glTF's physically based material, under distant lights and a sky.
namespace rastrum::shaders {

/// Both a vertex and, in world space, the varyings.
template <class T> struct MaterialVertex {
    vec3<T> position;
    vec3<T> normal;
    vec4<T> tangent;  ///< w is the bitangent's sign; all zero to derive both from the uvs
    vec4<T> uvs;      ///< two sets, in xy and zw
    vec4<T> color;    ///< multiplies the base color
};

struct MaterialTransform {
    glm::mat4 view_projection{1};
    glm::mat4 model{1};
    glm::mat3 normal{1};  ///< normal_matrix(model)
    float point_size = 1;

    template <class T> VertexOut<MaterialVertex<T>> operator()(const MaterialVertex<T>& in) const {
        const vec4<T> world = model * vec4<T>(in.position, 1.f);
        const vec4<T> tangent(glm::mat3(model) * vec3<T>(in.tangent), in.tangent.w);
        return {view_projection * world,
                {vec3<T>(world), normal * in.normal, tangent, in.uvs, in.color},
                point_size};
    }
};

/// A texture of a material. Without one, a lookup gives white.
struct MaterialMap {
    Sampler2D sampler{};
    int uv_set = 0;          ///< 0 or 1
    glm::mat3 transform{1};  ///< applied to (u, v, 1)

    template <Number T> vec2<T> coordinates(const vec4<T>& uvs) const {
        const vec3<T> uv = uv_set == 0 ? vec3<T>(uvs.x, uvs.y, 1.f) : vec3<T>(uvs.z, uvs.w, 1.f);
        return vec2<T>(transform * uv);
    }
    template <Number T> vec4<T> operator()(const vec4<T>& uvs) const {
        return sampler ? texture2D(sampler, coordinates(uvs)) : vec4<T>(T(1.f));
    }
};

/// Each map multiplies its factor. The two color maps should be Format::srgb8_alpha8.
struct MetallicRoughnessMaterial {
    glm::vec4 base_color{1};
    float metallic = 0;
    float roughness = 0.5f;
    glm::vec3 emissive{0};
    float normal_scale = 1;
    float occlusion_strength = 1;

    MaterialMap base_color_map{};
    MaterialMap metallic_roughness_map{};  ///< roughness in green, metallic in blue
    MaterialMap normal_map{};              ///< red along u and green along v
    MaterialMap occlusion_map{};           ///< in red
    MaterialMap emissive_map{};

    template <Number T> vec4<T> color_at(const MaterialVertex<T>& in) const {
        return base_color * in.color * base_color_map(in.uvs);
    }

    /// The front face's unit normal, bent by the normal map.
    template <Number T> vec3<T> normal_at(const MaterialVertex<T>& in) const {
        const vec3<T> normal = unit(in.normal);
        if (!normal_map.sampler) return normal;

        // Without tangents: the directions in which u and v grow, from neighboring fragments.
        const vec2<T> uv = normal_map.coordinates(in.uvs);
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

        const vec3<T> bend = vec3<T>(normal_map(in.uvs)) * 2.f - 1.f;
        return unit((tangent * bend.x + bitangent * bend.y) * normal_scale + normal * bend.z);
    }

private:
    /// Unlike normalize, leaves a zero vector zero.
    template <Number T> static vec3<T> unit(const vec3<T>& vector) {
        return vector * inversesqrt(max(dot(vector, vector), 1e-36f));
    }
};

/// The fragment shader. Its color is not premultiplied.
struct MetallicRoughness {
    enum class Show { lit, unlit, normals };

    MetallicRoughnessMaterial material{};
    glm::vec3 eye{0};
    std::array<DistantLight, 3> lights{};
    SkyLight sky{};
    Show show = Show::lit;
    float alpha_cutoff = 0;    ///< fragments with less alpha are discarded
    bool translucent = false;  ///< whether alpha is passed on for blending, or written as 1
    bool encode_srgb = true;   ///< false for a framebuffer that does so itself

    template <class T>
    FragmentOut<T> operator()(const MaterialVertex<T>& in, Fragment<T> fragment) const {
        const vec4<T> base = material.color_at(in);
        vec3<T> color(base);
        if (show != Show::unlit) {
            const vec3<T> normal =
                material.normal_at(in) * select(fragment.front_facing, T(1.f), T(-1.f));
            color = show == Show::normals ? srgb_to_linear(normal * 0.5f + 0.5f)
                                          : tone_map(light_from(in, normal, color));
        }
        if (encode_srgb) color = linear_to_srgb(color);
        return {vec4<T>(color, translucent ? base.a : T(1.f)), base.a < alpha_cutoff};
    }

    /// The light that leaves a point toward the eye, before tone mapping.
    template <Number T>
    vec3<T> light_from(const MaterialVertex<T>& in, const vec3<T>& normal,
                       const vec3<T>& base_color) const {
        const vec4<T> finish = material.metallic_roughness_map(in.uvs);
        const SurfacePoint<T> point{normal, normalize(eye - in.position), base_color,
                                    clamp(material.metallic * finish.b, 0.f, 1.f),
                                    clamp(material.roughness * finish.g, 0.f, 1.f)};
        const T openness = mix(1.f, material.occlusion_map(in.uvs).r, material.occlusion_strength);

        vec3<T> sum = material.emissive * vec3<T>(material.emissive_map(in.uvs));
        sum += sky.reflected_by(point) * openness;
        for (const DistantLight& light : lights) {
            if (light.color != glm::vec3(0)) sum += light.reflected_by(point);
        }
        return sum;
    }
};

}  // namespace rastrum::shaders
