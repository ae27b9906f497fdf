// The GLSL that is generated or written by hand. That it computes rightly is conformance's job.
#include <functional>
#include <rastrum/comparison.hpp>

#include "pipeline/opengl/stage.hpp"

namespace rastrum::manual {
namespace {

using test::contains;

/// Hand-written GLSL, chosen by the template argument.
template <const std::string_view& Source> struct Written {
    static constexpr std::string_view glsl_source = Source;
    std::function<void(UniformVisitor&)> uniforms;

    glm::vec4 operator()(const Lit<float>& /*in*/) const { return {}; }
    void visit_uniforms(UniformVisitor& visit) const { uniforms(visit); }
};

constexpr std::string_view misspelled = "#version 300 es\nvoid main() { colour = 1; }";
constexpr std::string_view with_many_uniforms = R"(#version 300 es
    precision highp float;
    uniform vec3 colors[2];
    uniform int which;
    uniform bool opaque;
    uniform sampler2D map;
    out vec4 color;
    void main() { color = vec4(colors[which] + texture(map, vec2(0)).rgb, opaque); })";

struct ManyTaps {
    Sampler2D map;
    UniformArray<glm::vec2, 8> offsets;
    template <class T> vec4<T> operator()(const Lit<T>& in) const {
        vec4<T> sum(0);
        for (int k = 0; k < 64; ++k) sum += texture2D(map, in.uv + offsets[in.uv.x + T(k)]);
        return sum / 64.f;
    }
};

TEST_CASE_FIXTURE(Stage, "generated GLSL has whole vectors, GLSL's built-ins and no constants") {
    draw(Shade{solid(red), {0, 0, 0.5f}}, {.label = "lit"});
    const GlslProgram program = compiled_programs(device).at(0);
    CHECK(program.label == "lit");
    CHECK(contains(program.vertex_shader, "gl_Position = vs_u0 * vec4(a0, vs_u1);"));
    CHECK(program.fragment_shader == R"(#version 300 es
precision highp float;

uniform vec3 fs_u0;  // 0, 0, 0.5
uniform float fs_u1;  // 0
uniform highp sampler2D fs_sampler0;
uniform float fs_u2;  // 1
in vec3 v0;
in vec2 v1;
layout(location = 0) out vec4 color0;

void main() {
    vec4 t0 = texture(fs_sampler0, v1);
    color0 = vec4(t0.xyz * max(dot(normalize(v0), fs_u0), fs_u1), fs_u2);
}
)");
}

TEST_CASE_FIXTURE(Stage, "changing a uniform compiles nothing, and a choice on one compiles once") {
    for (const int light : {0, 255, 51, 0}) {
        frame.draw(Place{scaling(static_cast<float>(1 + light))},
                   Shade{solid(green), {0, 0, static_cast<float>(light) / 255}}, triangle);
        CHECK(center().g == light);
    }
    CHECK(compiled_programs(device).size() == 1);
    for (const bool holes : {true, false, true, false}) draw(Lattice{holes});
    CHECK(compiled_programs(device).size() == 3);
    CHECK(compiled_programs(Device{Backend::reference}).empty());
}

TEST_CASE_FIXTURE(Stage, "a sampler or an array that is read many times is declared once") {
    draw(ManyTaps{solid(green), {}});
    CHECK(center() == green);
    const std::string source = compiled_programs(device).at(0).fragment_shader;
    CHECK_FALSE(contains(source, "fs_sampler1"));
    CHECK(source.find("[8];") == source.rfind("[8];"));
}

TEST_CASE_FIXTURE(Stage, "a loop and a branch are real ones in the GLSL") {
    draw(Fog{solid({10, 0, 0, 255})});
    CHECK(center() == Rgba8{218, 218, 218, 255});  // (1 - 10 / 255 / 8)^32
    const std::string source = compiled_programs(device).at(0).fragment_shader;
    CHECK(source.find("textureLod") == source.rfind("textureLod"));
    for (const char* part : {"while (true) {", ") break;", "} else {", "precision highp int;"}) {
        CHECK_MESSAGE(contains(source, part), source);
    }
    draw(Fog{solid(red)});
    CHECK(center() == black);
}

TEST_CASE_FIXTURE(Stage, "the manual's shadow sampler compares with the light's depth") {
    const Framebuffer light_view = device.framebuffer(4, 4, {.color = Format::none});
    for (const float depth : {0.4f, 0.6f}) {
        light_view.clear({.depth = depth});
        draw(shadowed_by(light_view, glm::mat4{1}));
        CHECK(center().r == (depth < 0.5f ? 0 : 255));
    }
}

TEST_CASE("the manual's shaders draw on OpenGL what they draw on the CPU") {
    const auto check_same = [](const auto& shader) {
        const Stage cpu(Backend::reference);
        const Stage opengl;
        cpu.draw(shader);
        opengl.draw(shader);
        const Comparison comparison = compare(cpu.frame.read(), opengl.frame.read());
        CHECK(comparison.matches());
        CHECK(comparison.drawn_pixels > 0);
    };
    check_same(Stripes{2});
    check_same(Lattice{true});
}

TEST_CASE_FIXTURE(Stage, "hand-written GLSL takes arrays, integers, truth values and samplers") {
    for (const int which : {0, 1}) {
        draw(Written<with_many_uniforms>{[&](UniformVisitor& visit) {
            visit("colors", std::array{glm::vec3{0}, glm::vec3{1, 0, 0}});
            visit("which", which);
            visit("opaque", true);
            visit("map", solid(which == 0 ? green : black));
            visit("unused", 1.f);
        }});
        CHECK(center() == (which == 0 ? green : red));
    }
    CHECK(compiled_programs(device).size() == 1);
}

TEST_CASE_FIXTURE(Stage, "a shader that OpenGL cannot run is an error, and the device goes on") {
    using Uniforms = Written<with_many_uniforms>;
    CHECK_ERROR(draw([](const Lit<float>&) { return glm::vec4{1}; }),
                "fragment shader: it is a plain functor without GLSL");
    CHECK_ERROR(draw(Written<misspelled>{}), "the fragment shader's GLSL does not compile: 0:2");
    CHECK_ERROR(draw(Uniforms{[](UniformVisitor&) {}}), "which visit_uniforms does not name");
    CHECK_ERROR(draw(Uniforms{[](UniformVisitor& visit) { visit("which", 1.f); }}),
                "'which' is given a value of type float");
    CHECK_ERROR(draw(Uniforms{[](UniformVisitor& visit) { visit("map", SamplerCube{}); }}),
                "'map' is given a value of type samplerCube");
    CHECK(center() == Rgba8{});
    draw(Lattice{false});
    CHECK(center() == red);
}

}  // namespace
}  // namespace rastrum::manual
