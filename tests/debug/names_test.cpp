// A trace names a functor's attributes, varyings, uniforms and samplers after its members.

#include <nlohmann/json.hpp>

#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

template <class T> struct NamedCorner {
    glsl::vec4<T> position;
    glsl::mat2<T> turn;
};
template <class T> struct NamedSurface {
    glsl::vec2<T> uv;
    glsl::mat2<T> turn;
    glsl::Int<T> number;
    Flat<T> level;
};

struct PlaceNamed {
    glm::mat3 normal_matrix{1, 2, 3, 4, 5, 6, 7, 8, 9};
    template <class T> VertexOut<NamedSurface<T>> operator()(const NamedCorner<T>& in) const {
        return {in.position, {glsl::vec2<T>(0.25f), in.turn, -7, {in.position.x}}};
    }
};

struct PaintNamed {
    struct Lamp {
        glm::vec2 place;
        bool is_on;
    };
    Sampler2D skin{};
    Sampler2D rust{};
    std::vector<Lamp> lamps{{{1, 2}, true}, {{3, 4}, false}};
    std::array<float, 2> weights{0.5f, 0.25f};
    int counts[2]{8, 9};
    std::optional<double> gain = 1.5;
    const float* hidden = nullptr;

    template <class T> glsl::vec4<T> operator()(const NamedSurface<T>& in) const {
        return glsl::texture2D(skin, in.uv) + glsl::texture2D(rust, in.uv);
    }
};

TEST_CASE("a trace gives every input of two functors under its member's name") {
    const Easel easel;
    const Texture texture = easel.device.texture(Image(4, 4, {9, 9, 9, 255}));
    const PaintNamed paint{{texture, SamplerState::linear_clamped}, {texture}};
    std::vector<NamedCorner<float>> corners;
    for (const Dab& dab : wall(0)) corners.push_back({dab.clip, {1, 2, 3, 4}});
    const auto history = debug::trace_pixel(easel.frame, {1, 5}, [&] {
        easel.frame.draw(PlaceNamed{}, paint, easel.device.buffer(corners));
    });

    const std::string text = debug::to_text(history);
    INFO(text);
    for (const char* part :
         {"vertex shader PlaceNamed\n", "fragment shader PaintNamed\n",
          "uniform normal_matrix   1.0000   4.0000   7.0000 |\n", "  2.0000   5.0000   8.0000 |\n",
          "sampler skin  4x4 rgba8; min linear, mag linear, clamp_to_edge\n",
          "repeat; INCOMPLETE\n", "attribute position   3.0000  -1.0000",
          "varying number       -7\n", " in rust, 4x4 rgba8, which is incomplete",
          "lookups in 'rust' are black"}) {
        CHECK_MESSAGE(contains(text, part), std::string{part});
    }

    const auto json = nlohmann::json::parse(debug::to_json(history));
    CHECK(json["inputs"][0]["fragment_shader"]["uniforms"] == R"([
        {"name": "lamps[0].place", "type": "vec2", "value": [1, 2]},
        {"name": "lamps[0].is_on", "type": "bool", "value": [true]},
        {"name": "lamps[1].place", "type": "vec2", "value": [3, 4]},
        {"name": "lamps[1].is_on", "type": "bool", "value": [false]},
        {"name": "weights", "type": "float[2]", "value": [0.5, 0.25]},
        {"name": "counts", "type": "int[2]", "value": [8, 9]},
        {"name": "gain", "type": "float", "value": [1.5]}])"_json);
    const auto& fragment = json["fragments"][0];
    CHECK(fragment["named_varyings"] == R"([
        {"name": "uv", "type": "vec2", "value": [0.25, 0.25]},
        {"name": "turn", "type": "mat2", "value": [1, 2, 3, 4]},
        {"name": "number", "type": "int", "value": [-7]},
        {"name": "level", "type": "float", "value": [-1]}])"_json);
    CHECK(fragment["varyings"] == R"([[0.25, 0.25], [1, 2], [3, 4], [-7], [-1]])"_json);
    CHECK(fragment["vertices"][1]["varyings"][3]["value"] == R"([3])"_json);
    CHECK(fragment["lookups"][0]["sampler"] != fragment["lookups"][1]["sampler"]);
}

struct WithUnion {
    int first;
    union {
        int whole;
        float part;
    };
    glm::vec4 operator()(const Tone& in) const { return in.color; }
};
struct WithBase : PaintTone {
    int more;
};
struct WithBits {
    unsigned few : 3;
    glm::vec4 operator()(const Tone& in) const { return in.color; }
};
struct DerivedDab : Dab {};

TEST_CASE("what C++ cannot name still draws, and is numbered or left out") {
    const Easel easel;
    const auto trace = [&](const auto& paint) {
        const Dab dab = wall(0)[0];
        const auto vertices = easel.device.buffer(
            std::vector{DerivedDab{dab}, DerivedDab{wall(0)[1]}, DerivedDab{wall(0)[2]}});
        return debug::trace_pixel(easel.frame, {1, 5},
                                  [&] { easel.frame.draw(PassDab{}, paint, vertices); });
    };
    const glm::vec4 captured = green;
    const auto history = trace([&](const Tone& /*in*/) { return captured; });
    CHECK(history.inputs[0].fragment_shader.name == "lambda");
    CHECK(history.fragments[0].vertices[0].attributes[1].name == "attribute 1");
    CHECK(history.fragments[0].vertices[0].attributes[1].numbers ==
          std::vector<double>{1, 0, 0, 1});
    CHECK(trace(WithUnion{}).inputs[0].fragment_shader.uniforms.empty());
    CHECK(trace(WithBase{}).inputs[0].fragment_shader.uniforms.empty());
    const debug::NamedValue bits = trace(WithBits{5}).inputs[0].fragment_shader.uniforms.at(0);
    CHECK(bits.name == "member 0");
    CHECK(bits.numbers == std::vector<double>{5});
}

}  // namespace
}  // namespace rastrum::test
