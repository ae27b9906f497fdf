#pragma once

#include <rastrum/rastrum.hpp>
#include <string_view>

#include "scenes/bench/door.hpp"

// Each shader carries the GLSL that an OpenGL programmer would write for it, so that the baseline
// owes nothing to generated code.
namespace rastrum::scenes::bench {

using namespace rastrum::glsl;

inline constexpr glm::vec3 eye{0, 0, 2.7f};
inline constexpr glm::vec3 light{3, 3, 3};
inline constexpr glm::vec3 red{0.8f, 0.3f, 0.2f};
inline constexpr int shadow_map_size = 2048;

// With its first line changed, the same text is GLSL ES 1.00, for OpenGL ES 2.
#define BENCH_VERTEX_START                       \
    "#version 300 es\n"                          \
    "#if __VERSION__ == 100\n"                   \
    "#define out varying\n"                      \
    "attribute vec3 a_position, a_normal;\n"     \
    "attribute vec2 a_uv;\n"                     \
    "#else\n"                                    \
    "layout(location = 0) in vec3 a_position;\n" \
    "layout(location = 1) in vec3 a_normal;\n"   \
    "layout(location = 2) in vec2 a_uv;\n"       \
    "#endif\n"

#define BENCH_FRAGMENT_START        \
    "#version 300 es\n"             \
    "precision highp float;\n"      \
    "#if __VERSION__ == 100\n"      \
    "#define in varying\n"          \
    "#define color gl_FragColor\n"  \
    "#define texture texture2D\n"   \
    "#else\n"                       \
    "#define textureCube texture\n" \
    "out vec4 color;\n"             \
    "#endif\n"

#define BENCH_VERTEX_GLSL                               \
    BENCH_VERTEX_START                                  \
    "uniform mat4 model, camera;\n"                     \
    "out vec3 position, normal;\n"                      \
    "out vec2 uv;\n"                                    \
    "void place() {\n"                                  \
    "    vec4 world = model * vec4(a_position, 1.0);\n" \
    "    gl_Position = camera * world;\n"               \
    "    position = world.xyz;\n"                       \
    "    normal = a_normal;\n"                          \
    "    uv = a_uv;\n"                                  \
    "}\n"

#define BENCH_FRAGMENT_GLSL BENCH_FRAGMENT_START "in vec3 position, normal;\nin vec2 uv;\n"

#define BENCH_PHONG_GLSL                                                               \
    BENCH_FRAGMENT_GLSL                                                                \
    "const vec3 red = vec3(0.8, 0.3, 0.2);\n"                                          \
    "vec4 phong(vec3 base, float lit) {\n"                                             \
    "    vec3 n = normalize(normal);\n"                                                \
    "    vec3 l = normalize(vec3(3.0) - position);\n"                                  \
    "    vec3 e = normalize(vec3(0.0, 0.0, 2.7) - position);\n"                        \
    "    float shine = pow(max(dot(reflect(-l, n), e), 0.0), 32.0);\n"                 \
    "    return vec4(0.1 * base + lit * (base * max(dot(n, l), 0.0) + shine), 1.0);\n" \
    "}\n"

template <class T> vec4<T> phong(const Point<T>& in, const vec3<T>& base, const T& lit) {
    const vec3<T> n = normalize(in.normal);
    const vec3<T> l = normalize(light - in.position);
    const vec3<T> e = normalize(eye - in.position);
    const T shine = pow(max(dot(reflect(-l, n), e), 0.f), 32.f);
    return {0.1f * base + lit * (base * max(dot(n, l), 0.f) + shine), 1.f};
}

struct Place {
    glm::mat4 model{1};
    glm::mat4 camera{1};

    template <class T> VertexOut<Point<T>> operator()(const Point<T>& in) const {
        const vec4<T> world = model * vec4<T>(in.position, 1.f);
        return {camera * world, {vec3<T>(world), in.normal, in.uv}};
    }

    static constexpr std::string_view glsl_source = BENCH_VERTEX_GLSL "void main() { place(); }\n";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("model", model);
        visit("camera", camera);
    }
};

struct PlaceParticle {
    Place place;
    float size = 1;

    template <class T> VertexOut<Point<T>> operator()(const Point<T>& in) const {
        VertexOut<Point<T>> out = place(in);
        out.point_size = size;
        return out;
    }

    static constexpr std::string_view glsl_source =
        BENCH_VERTEX_GLSL "uniform float size;\nvoid main() { place(); gl_PointSize = size; }\n";
    void visit_uniforms(UniformVisitor& visit) const {
        place.visit_uniforms(visit);
        visit("size", size);
    }
};

/// A chain of bones from pole to pole of a sphere. Each vertex follows the nearest two.
struct Skinned {
    static constexpr int bone_count = 24;
    glm::mat4 camera{1};
    UniformArray<glm::mat4, bone_count> bones{};

    template <class T> VertexOut<Point<T>> operator()(const Point<T>& in) const {
        const T along = in.uv.y * (bone_count - 1.01f);
        const T bone = floor(along);
        const mat4<T> skin =
            bones[bone] * (bone + 1.f - along) + bones[bone + 1.f] * (along - bone);
        const vec4<T> world = skin * vec4<T>(in.position, 1.f);
        return {camera * world, {vec3<T>(world), vec3<T>(skin * vec4<T>(in.normal, 0.f)), in.uv}};
    }

    static constexpr std::string_view glsl_source =
        BENCH_VERTEX_START R"(uniform mat4 camera, bones[24];
out vec3 position, normal;
out vec2 uv;
void main() {
    float along = a_uv.y * 22.99;
    float bone = floor(along);
    mat4 skin = bones[int(bone)] * (bone + 1.0 - along) + bones[int(bone) + 1] * (along - bone);
    vec4 world = skin * vec4(a_position, 1.0);
    gl_Position = camera * world;
    position = world.xyz;
    normal = (skin * vec4(a_normal, 0.0)).xyz;
    uv = a_uv;
}
)";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("camera", camera);
        visit("bones", bones);
    }
};

struct RedPhong {
    template <class T> vec4<T> operator()(const Point<T>& in) const {
        return phong(in, vec3<T>(red), T(1));
    }

    static constexpr std::string_view glsl_source =
        BENCH_PHONG_GLSL "void main() { color = phong(red, 1.0); }\n";
};

// The same two as plain functors, which the CPU back ends run one vertex or fragment at a time.
struct PlainPlace {
    Place place;

    VertexOut<Point<float>> operator()(const Point<float>& in) const { return place(in); }

    static constexpr std::string_view glsl_source = Place::glsl_source;
    void visit_uniforms(UniformVisitor& visit) const { place.visit_uniforms(visit); }
};

struct PlainRedPhong {
    glm::vec4 operator()(const Point<float>& in) const { return phong(in, red, 1.f); }

    static constexpr std::string_view glsl_source = RedPhong::glsl_source;
};

struct TexturedPhong {
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Point<T>& in) const {
        return phong(in, vec3<T>(texture2D(map, in.uv)), T(1));
    }

    static constexpr std::string_view glsl_source = BENCH_PHONG_GLSL R"(uniform highp sampler2D map;
void main() { color = phong(texture(map, uv).rgb, 1.0); }
)";
    void visit_uniforms(UniformVisitor& visit) const { visit("map", map); }
};

struct DepthOnly {
    template <class T> void operator()(const Point<T>& /*in*/) const {}

    static constexpr std::string_view glsl_source = "#version 300 es\nvoid main() {}\n";
};

struct ShadowedPhong {
    glm::mat4 light_camera;
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Point<T>& in) const {
        const vec4<T> clip = light_camera * vec4<T>(in.position, 1.f);
        const vec3<T> q = vec3<T>(clip) / clip.w * 0.5f + 0.5f;
        constexpr float half_texel = 0.5f / shadow_map_size;
        T lit = 0.f;
        for (const float y : {-half_texel, half_texel}) {
            for (const float x : {-half_texel, half_texel}) {
                lit += step(q.z - 0.002f, texture2D(map, vec2<T>(q) + glm::vec2{x, y}).x);
            }
        }
        return phong(in, vec3<T>(red), 0.25f * lit);
    }

    static constexpr std::string_view glsl_source = BENCH_PHONG_GLSL R"(uniform mat4 light_camera;
uniform highp sampler2D map;
void main() {
    vec4 clip = light_camera * vec4(position, 1.0);
    vec3 q = clip.xyz / clip.w * 0.5 + 0.5;
    const float h = 0.5 / 2048.0;
    vec4 depths = vec4(texture(map, q.xy + vec2(-h, -h)).r, texture(map, q.xy + vec2(h, -h)).r,
                       texture(map, q.xy + vec2(-h, h)).r, texture(map, q.xy + vec2(h, h)).r);
    color = phong(red, dot(step(q.z - 0.002, depths), vec4(0.25)));
}
)";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("light_camera", light_camera);
        visit("map", map);
    }
};

struct Textured {
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Point<T>& in) const {
        return texture2D(map, in.uv);
    }

    static constexpr std::string_view glsl_source =
        BENCH_FRAGMENT_GLSL R"(uniform highp sampler2D map;
void main() { color = texture(map, uv); }
)";
    void visit_uniforms(UniformVisitor& visit) const { visit("map", map); }
};

struct NineTaps {
    glm::vec2 spacing;  ///< of the taps, in texture coordinates
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Point<T>& in) const {
        vec4<T> sum(0.f);
        for (int y = -1; y <= 1; ++y) {
            for (int x = -1; x <= 1; ++x) sum += texture2D(map, in.uv + spacing * glm::vec2{x, y});
        }
        return sum * (1.f / 9);
    }

    static constexpr std::string_view glsl_source =
        BENCH_FRAGMENT_GLSL R"(uniform highp sampler2D map;
uniform vec2 spacing;
void main() {
    vec4 sum = vec4(0.0);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) sum += texture(map, uv + spacing * vec2(x, y));
    }
    color = sum * (1.0 / 9.0);
}
)";
    void visit_uniforms(UniformVisitor& visit) const {
        visit("map", map);
        visit("spacing", spacing);
    }
};

struct Veil {
    template <class T> vec4<T> operator()(const Point<T>& in) const { return {in.normal, 0.25f}; }

    static constexpr std::string_view glsl_source =
        BENCH_FRAGMENT_GLSL "void main() { color = vec4(normal, 0.25); }\n";
};

struct SoftDot {
    template <class T> vec4<T> operator()(const Point<T>& in, const Fragment<T>& fragment) const {
        const T radius = distance(fragment.point_coord, glm::vec2{0.5f});
        return {in.normal, 0.25f * max(1.f - 2.f * radius, 0.f)};
    }

    static constexpr std::string_view glsl_source = BENCH_FRAGMENT_GLSL R"(void main() {
    color = vec4(normal, 0.25 * max(1.0 - 2.0 * distance(gl_PointCoord, vec2(0.5)), 0.0));
}
)";
};

struct NormalAsColor {
    template <class T> vec4<T> operator()(const Point<T>& in) const {
        return {0.5f * in.normal + 0.5f, 1.f};
    }

    static constexpr std::string_view glsl_source =
        BENCH_FRAGMENT_GLSL "void main() { color = vec4(0.5 * normal + 0.5, 1.0); }\n";
};

#undef BENCH_VERTEX_GLSL
#undef BENCH_FRAGMENT_GLSL
#undef BENCH_PHONG_GLSL

}  // namespace rastrum::scenes::bench
