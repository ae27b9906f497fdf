#pragma once

#include "scenes/bench/shaders.hpp"

// The shaders of the workloads that have no light.
namespace rastrum::scenes::bench {

template <class T> struct Tint {
    vec4<T> tint;
    vec2<T> uv;
};

#define BENCH_TINT_GLSL BENCH_FRAGMENT_START "in vec4 tint;\nin vec2 uv;\n"
#define BENCH_TINTED_MAP_GLSL BENCH_TINT_GLSL "uniform highp sampler2D map;\n"

struct Project {
    glm::mat4 camera{1};
    float opacity = 1;

    template <class T> VertexOut<Tint<T>> operator()(const Point<T>& in) const {
        return {camera * vec4<T>(in.position, 1.f), {{in.normal, opacity}, in.uv}};
    }

    static constexpr std::string_view glsl_source = BENCH_VERTEX_START R"(uniform mat4 camera;
uniform float opacity;
out vec4 tint;
out vec2 uv;
void main() {
    gl_Position = camera * vec4(a_position, 1.0);
    tint = vec4(a_normal, opacity);
    uv = a_uv;
}
)";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("camera", camera);
        visit("opacity", opacity);
    }
};

struct Colorless {
    template <class T> void operator()(const Tint<T>& /*in*/) const {}

    static constexpr std::string_view glsl_source = DepthOnly::glsl_source;
};

struct Tinted {
    template <class T> vec4<T> operator()(const Tint<T>& in) const { return in.tint; }

    static constexpr std::string_view glsl_source =
        BENCH_TINT_GLSL "void main() { color = tint; }\n";
};

struct TintedMap {
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Tint<T>& in) const {
        return texture2D(map, in.uv) * in.tint;
    }

    static constexpr std::string_view glsl_source =
        BENCH_TINTED_MAP_GLSL "void main() { color = texture(map, uv) * tint; }\n";
    void visit_uniforms(UniformVisitor& visit) const { visit("map", map); }
};

struct Leaf {
    Sampler2D map{};

    template <class T> FragmentOut<T> operator()(const Tint<T>& in) const {
        const vec4<T> texel = texture2D(map, in.uv);
        return {.color = texel * in.tint, .discard = texel.w < 0.5f};
    }

    static constexpr std::string_view glsl_source = BENCH_TINTED_MAP_GLSL R"(void main() {
    vec4 texel = texture(map, uv);
    if (texel.a < 0.5) discard;
    color = texel * tint;
}
)";
    void visit_uniforms(UniformVisitor& visit) const { visit("map", map); }
};

/// One step of heat spreading through a texture.
struct Spread {
    glm::vec2 reach;  ///< of the taps, in texture coordinates
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Tint<T>& in) const {
        const glm::vec2 across{reach.x, 0};
        const glm::vec2 up{0, reach.y};
        return 0.25f * (texture2D(map, in.uv + across) + texture2D(map, in.uv - across) +
                        texture2D(map, in.uv + up) + texture2D(map, in.uv - up));
    }

    static constexpr std::string_view glsl_source = BENCH_TINTED_MAP_GLSL R"(uniform vec2 reach;
void main() {
    vec2 across = vec2(reach.x, 0.0), up = vec2(0.0, reach.y);
    color = 0.25 * (texture(map, uv + across) + texture(map, uv - across) +
                    texture(map, uv + up) + texture(map, uv - up));
}
)";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("reach", reach);
        visit("map", map);
    }
};

/// Sees one face of a cube whole, and half of each of its neighbors.
struct SkyBox {
    SamplerCube map{};

    template <class T> vec4<T> operator()(const Tint<T>& in) const {
        return textureCube(map, vec3<T>(4.f * in.uv - 2.f, 1.f));
    }

    static constexpr std::string_view glsl_source =
        BENCH_TINT_GLSL R"(uniform highp samplerCube map;
void main() { color = textureCube(map, vec3(4.0 * uv - 2.0, 1.0)); }
)";
    void visit_uniforms(UniformVisitor& visit) const { visit("map", map); }
};

#undef BENCH_TINT_GLSL
#undef BENCH_TINTED_MAP_GLSL

}  // namespace rastrum::scenes::bench
