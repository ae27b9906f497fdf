#include "scenes/bench/parts.hpp"

#include <numbers>

namespace rastrum::scenes::bench {
namespace {

Points sphere_vertices(int cells) {
    Points vertices;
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

void add(kit::Catalog& catalog, kit::SceneInfo scene) {
    scene.options.push_back(
        kit::Option::choice("shaders", {"functors", "glsl"}, "What the shaders are written in"));
    catalog.add(std::move(scene));
}

kit::Option triangles_option() {
    return kit::Option::integer("triangles", 1, 1, 100, "Multiplies the number of triangles");
}

kit::Option draws_option() {
    return kit::Option::integer("draws", 1, 1, 100, "Multiplies the number of draws");
}

glm::mat4 camera(const Setup& setup) {
    const glm::vec2 size{setup.size};
    return perspective(45, size.x / size.y, 0.1f, 100) * look_at(eye);
}

MeshId sphere(Door& door, int cells, Mode mode) {
    return door.mesh(sphere_vertices(cells), sphere_indices(cells, mode));
}

MeshId quad(Door& door, float repeats) {
    constexpr glm::vec3 normal{0, 0, 1};
    return door.mesh(Points{{{-1, -1, 0}, normal, {0, 0}},
                            {{1, -1, 0}, normal, {repeats, 0}},
                            {{-1, 1, 0}, normal, {0, repeats}},
                            {{1, 1, 0}, normal, {repeats, repeats}}},
                     quad_indices);
}

TextureId pattern(Door& door) {
    Image picture{1024, 1024};
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            picture.at(x, y) = {static_cast<std::uint8_t>(x / 4), static_cast<std::uint8_t>(y / 4),
                                static_cast<std::uint8_t>((x / 32 + y / 32) % 2 * 255), 255};
        }
    }
    return door.texture({&picture, 1}, Format::rgba8, SamplerState::trilinear);
}

glm::mat4 page_camera() { return orthographic(0, page.x, 0, page.y, -1, 1); }

Image patchwork(glm::ivec2 size, int cell) {
    kit::Random random;
    const int columns = size.x / cell + 1;
    std::vector<Rgba8> cells(static_cast<std::size_t>(columns) * (size.y / cell + 1));
    for (Rgba8& color : cells) {
        const glm::u8vec3 bytes{255.f * random_color(random)};
        color = {bytes.r, bytes.g, bytes.b,
                 static_cast<std::uint8_t>(random.next() < 0.5 ? 0 : 255)};
    }
    Image picture{size.x, size.y};
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) picture.at(x, y) = cells[y / cell * columns + x / cell];
    }
    return picture;
}

TextureId texture_of(Door& door, const Image& picture, Format format) {
    return door.texture({&picture, 1}, format, SamplerState::linear_clamped);
}

glm::vec3 random_color(kit::Random& random) { return 0.5f * random_point(random) + 0.5f; }

glm::ivec2 random_corner(kit::Random& random, glm::ivec2 size) {
    return glm::dvec2{random.next(), random.next()} * glm::dvec2{page - size};
}

void add_card(Points& points, const Card& card) {
    for (const std::uint32_t corner : quad_indices) {
        const glm::vec2 across{corner % 2, corner / 2};
        points.push_back({{card.corner + across * card.size, card.depth},
                          card.color,
                          card.uv_corner + across * card.uv_size});
    }
}

MeshId backdrop(Door& door) {
    Points points;
    add_card(points, {{-1, -1}, {2, 2}});
    return door.mesh(points, {});
}

}  // namespace rastrum::scenes::bench
