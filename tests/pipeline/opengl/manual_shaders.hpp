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
