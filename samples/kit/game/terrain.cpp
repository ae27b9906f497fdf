#include "kit/game/terrain.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <rastrum/error.hpp>

namespace rastrum::kit {

Terrain::Terrain(glm::vec2 size, glm::ivec2 cells, const HeightFunction& height)
    : size_(size), cells_(cells) {
    if (cells.x < 1 || cells.y < 1) throw Error("a terrain needs at least one cell each way");
    for (int row = 0; row <= cells.y; ++row) {
        for (int column = 0; column <= cells.x; ++column) {
            const glm::vec2 across = glm::vec2(column, row) / glm::vec2(cells);
            const glm::vec2 ground = (across - 0.5f) * size;
            const glm::vec2 uv{across.x, 1 - across.y};
            vertices_.push_back({{ground.x, height(ground, uv), ground.y}, uv});
        }
    }
}

std::array<std::uint32_t, 6> Terrain::triangles_of_cell(glm::ivec2 cell) const {
    const std::uint32_t back_left = cell.x + cell.y * (cells_.x + 1);
    const std::uint32_t front_left = back_left + cells_.x + 1;
    return {back_left, front_left, back_left + 1, front_left, front_left + 1, back_left + 1};
}

std::vector<std::uint32_t> Terrain::triangles() const {
    std::vector<std::uint32_t> indices;
    for (int row = 0; row < cells_.y; ++row) {
        for (int column = 0; column < cells_.x; ++column) {
            const auto cell = triangles_of_cell({column, row});
            indices.insert(indices.end(), cell.begin(), cell.end());
        }
    }
    return indices;
}

std::optional<Terrain::Surface> Terrain::surface_under(const glm::vec3& position) const {
    const glm::vec2 across = glm::vec2{position.x, position.z} / size_ + 0.5f;
    if (!(across.x >= 0 && across.x <= 1 && across.y >= 0 && across.y <= 1)) return std::nullopt;

    const glm::vec2 in_cells = across * glm::vec2(cells_);
    const glm::ivec2 cell = glm::min(glm::ivec2(in_cells), cells_ - 1);
    const glm::vec2 within = in_cells - glm::vec2(cell);
    const auto indices = triangles_of_cell(cell);
    const int first = within.x + within.y <= 1 ? 0 : 3;
    const auto corner = [&](int i) { return vertices_[indices[first + i]].position; };
    const glm::vec3 normal = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
    return Surface{corner(0), glm::normalize(normal)};
}

Terrain::HeightFunction height_map(Image gray, float low, float high) {
    return [gray = std::move(gray), low, high](glm::vec2, glm::vec2 uv) {
        const glm::ivec2 size{gray.width(), gray.height()};
        const glm::ivec2 texel = glm::min(glm::ivec2(uv * glm::vec2(size)), size - 1);
        const float level = gray.at(texel.x, size.y - 1 - texel.y).r;
        return low + level / 255 * (high - low);
    };
}

Mesh terrain_mesh(const Terrain& terrain, float texture_repeats) {
    Mesh mesh{.indices = terrain.triangles()};
    for (const Terrain::Vertex& vertex : terrain.vertices()) {
        mesh.vertices.push_back({.position = vertex.position, .uv = vertex.uv * texture_repeats});
    }
    return with_summed_normals(mesh);
}

}  // namespace rastrum::kit
