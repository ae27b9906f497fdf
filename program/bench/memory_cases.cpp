#include "program/bench/memory_cases.hpp"

namespace rastrum::app {
namespace {

constexpr int hungry_draws = 1000;

template <class T> struct Spot { glsl::vec2<T> position; };

struct PlaceSpot {
    template <class T> VertexOut<Spot<T>> operator()(const Spot<T>& in) const {
        return {{in.position, 0.f, 1.f}, in};
    }
};

template <std::size_t Count> struct Palette {
    glsl::UniformArray<glm::vec4, Count> colors{};

    template <class T> glsl::vec4<T> operator()(const Spot<T>& in) const {
        return colors[in.position.x * static_cast<float>(Count)];
    }
};

/// One small triangle, and then as many without area as make up the count.
std::vector<Spot<float>> spots(std::size_t count) {
    std::vector<Spot<float>> corners{{{0, 0}}, {{0.1f, 0}}, {{0, 0.1f}}};
    corners.resize(count);
    return corners;
}

struct LargeUniform : kit::Scene {
    using Scene::Scene;

    void draw() override {
        const auto palette = std::make_unique<Palette<(4 << 20) / sizeof(glm::vec4)>>();
        const Buffer<Spot<float>> triangle = device.buffer(spots(3));
        frame.clear();
        for (int call = 0; call < hungry_draws; ++call) {
            palette->colors[call] = glm::vec4{1};
            frame.draw(PlaceSpot{}, *palette, triangle);
        }
    }
};

struct TemporaryMeshes : kit::Scene {
    using Scene::Scene;

    void draw() override {
        const std::vector<Spot<float>> corners = spots(2'400'000 / sizeof(Spot<float>));
        frame.clear();
        for (int call = 0; call < hungry_draws; ++call) {
            frame.draw(PlaceSpot{}, Palette<1>{{glm::vec4{1}}}, device.buffer(corners),
                       {.count = 3});
        }
    }
};

}  // namespace

std::vector<kit::SceneInfo> memory_cases() {
    return {
        {.id = "memory/temporary-meshes",
         .size = {512, 512},
         .create = kit::create<TemporaryMeshes>()},
        {.id = "memory/large-uniform", .size = {512, 512}, .create = kit::create<LargeUniform>()}};
}

}  // namespace rastrum::app
