#pragma once

#include <rastrum/rastrum.hpp>

// The shaders of docs/shaders.md.
namespace rastrum::manual {

using namespace rastrum::glsl;

template <class T> struct Vertex {
    vec3<T> position;
    vec3<T> normal;
};
template <class T> struct Lit {
    vec3<T> normal;
    vec2<T> uv;
};

struct Place {
    glm::mat4 camera;
    template <class T> VertexOut<Lit<T>> operator()(const Vertex<T>& in) const {
        return {camera * vec4<T>(in.position, 1.f), {in.normal, vec2<T>(in.position)}};
    }
};

struct Shade {
    Sampler2D map;
    glm::vec3 to_light;
    template <class T> vec4<T> operator()(const Lit<T>& in) const {
        const T light = max(dot(normalize(in.normal), to_light), 0.f);
        return {vec3<T>(texture2D(map, in.uv)) * light, 1.f};
    }
};

struct Lattice {
    bool holes;
    template <class T> FragmentOut<T> operator()(const Lit<T>& in, const Fragment<T>& at) const {
        const vec4<T> color = select(at.front_facing, vec4<T>(1, 0, 0, 1), vec4<T>(0, 0, 1, 1));
        if (!holes) return {color};
        return {.color = color, .discard = length(fract(in.uv * 2.f) - 0.5f) < 0.3f};
    }
};

/// How much of a ray gets through a fog whose density is in a texture.
struct Fog {
    Sampler2D density;
    template <class T> vec4<T> operator()(const Lit<T>& in) const {
        struct Ray {
            vec2<T> uv;
            T light;
        };
        const Ray last = for_loop(0, 64, Ray{in.uv, 1.f}, [&](Int<T> i, Ray ray) {
            ray.uv += swizzle<"xz">(in.normal) * (T(i) / 2048);
            ray.light *= 1.f - textureLod(density, ray.uv, 0).r / 8;
            return break_if(ray.light < 0.01f, ray);
        });
        return branch(last.light < 0.01f, vec4<T>(0, 0, 0, 1),
                      [&] { return vec4<T>(vec3<T>(sqrt(last.light)), 1); });
    }
};

struct Shadowed {
    Sampler2DShadow shadow_map;
    glm::mat4 to_map;  // from the surface to the light's uv and depth, each 0 to 1
    template <class T> vec4<T> operator()(const Lit<T>& in) const {
        return vec4<T>(textureProj(shadow_map, to_map * vec4<T>(in.uv, 0, 1)));
    }
};

inline Shadowed shadowed_by(const Framebuffer& light_view, const glm::mat4& light_camera) {
    const Sampler2DShadow shadow_map{light_view.depth_texture(), SamplerState::linear_clamped,
                                     Compare::less_equal};
    return {shadow_map, translation(glm::vec3{0.5f}) * scaling(0.5f) * light_camera};
}

struct Stripes {
    float count;
    glm::vec4 operator()(const Lit<float>& in) const {
        if (fract(in.uv.x * count) < 0.5f) return {1, 1, 1, 1};
        return {0, 0, 0, 1};
    }

    static constexpr std::string_view glsl_source = R"(#version 300 es
        precision highp float;
        uniform float count;
        in vec2 v1;
        out vec4 color;
        void main() { color = vec4(vec3(fract(v1.x * count) < 0.5), 1); })";
    void visit_uniforms(UniformVisitor& visit) const { visit("count", count); }
};

}  // namespace rastrum::manual
