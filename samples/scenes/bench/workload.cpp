#include "scenes/bench/workload.hpp"

#include <numbers>

namespace rastrum::scenes::bench {
namespace {

std::vector<Point<float>> sphere_vertices(int cells) {
    std::vector<Point<float>> vertices;
    vertices.reserve(static_cast<std::size_t>(cells + 1) * (cells + 1));
    for (int row = 0; row <= cells; ++row) {
        for (int column = 0; column <= cells; ++column) {
            const glm::vec2 uv = glm::vec2{column, row} / static_cast<float>(cells);
            const float down = uv.y * std::numbers::pi_v<float>;
            const float around = uv.x * 2 * std::numbers::pi_v<float>;
            const glm::vec3 normal{sin(down) * sin(around), cos(down), sin(down) * cos(around)};
            vertices.push_back({normal, normal, uv});
        }
    }
    return vertices;
}

std::vector<std::uint32_t> sphere_indices(std::uint32_t cells, Mode mode) {
    std::vector<std::uint32_t> indices;
    indices.reserve(std::size_t{6} * cells * cells);
    for (std::uint32_t row = 0; row < cells; ++row) {
        for (std::uint32_t column = 0; column < cells; ++column) {
            const std::uint32_t upper = row * (cells + 1) + column;
            const std::uint32_t lower = upper + cells + 1;
            if (mode == Mode::lines) {
                indices.insert(indices.end(), {upper, lower, upper, upper + 1});
            } else {
                indices.insert(indices.end(),
                               {upper, lower, upper + 1, upper + 1, lower, lower + 1});
            }
        }
    }
    return indices;
}

}  // namespace

glm::vec3 random_point(kit::Random& random) {
    // Cut to the 24 bits that a float holds.
    const auto next = [&] { return std::floor(random.next() * 0x1p24) * 0x1p-23 - 1; };
    return {next(), next(), next()};
}

kit::Option Workload::triangles_option() {
    return kit::Option::integer("triangles", 1, 1, 100, "Multiplies the number of triangles");
}

kit::Option Workload::draws_option() {
    return kit::Option::integer("draws", 1, 1, 100, "Multiplies the number of draws");
}

glm::mat4 Workload::camera() const { return perspective(45, aspect(), 0.1f, 100) * look_at(eye); }

Shape Workload::sphere(int cells, Mode mode) const {
    Shape shape;
    shape.vertices = device.buffer(sphere_vertices(cells));
    shape.indices = device.indices(sphere_indices(cells, mode));
    return shape;
}

int Workload::refined(int cells) const {
    return static_cast<int>(std::lround(cells * std::sqrt(options.integer("triangles"))));
}

Shape Workload::quad(float repeats) const {
    constexpr glm::vec3 normal{0, 0, 1};
    return {device.buffer<Point<float>>({{{-1, -1, 0}, normal, {0, 0}},
                                         {{1, -1, 0}, normal, {repeats, 0}},
                                         {{-1, 1, 0}, normal, {0, repeats}},
                                         {{1, 1, 0}, normal, {repeats, repeats}}}),
            device.indices({0, 1, 2, 2, 1, 3})};
}

Sampler2D Workload::pattern() const {
    Image picture{1024, 1024};
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            picture.at(x, y) = {static_cast<std::uint8_t>(x / 4), static_cast<std::uint8_t>(y / 4),
                                static_cast<std::uint8_t>((x / 32 + y / 32) % 2 * 255), 255};
        }
    }
    return {device.texture(picture, {.mipmaps = true}), SamplerState::trilinear};
}

std::vector<glm::mat4> Workload::scattered(int count, float scale) const {
    kit::Random random;
    std::vector<glm::mat4> models(static_cast<std::size_t>(count) * options.integer("draws"));
    for (glm::mat4& model : models) {
        const glm::vec3 place = random_point(random) * glm::vec3{3, 1.7f, 2} - glm::vec3{0, 0, 2};
        model = translation(place) * scaling(scale);
    }
    return models;
}

}  // namespace rastrum::scenes::bench
