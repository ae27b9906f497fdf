#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>
#include <rastrum/image.hpp>
#include <vector>

#include "kit/mesh.hpp"

namespace rastrum::kit {

/// A grid of heights over the plane y = 0, centered on the origin. Vertex `column + row *
/// (cells.x + 1)` lies at that column from -x and that row from -z.
class Terrain {
public:
    /// From a vertex's place on the ground, (x, z), and its texture coordinates.
    using HeightFunction = std::function<float(glm::vec2 ground, glm::vec2 uv)>;

    struct Vertex {
        glm::vec3 position;
        glm::vec2 uv;  ///< (0, 0) at the corner of -x and +z
    };

    struct Surface {
        glm::vec3 point;
        glm::vec3 normal;
    };

    Terrain(glm::vec2 size, glm::ivec2 cells, const HeightFunction& height);

    [[nodiscard]] const std::vector<Vertex>& vertices() const { return vertices_; }

    /// Two triangles a cell, counterclockwise from above.
    [[nodiscard]] std::vector<std::uint32_t> triangles() const;

    /// The plane of the triangle straight above or below a position; none beyond the edge.
    [[nodiscard]] std::optional<Surface> surface_under(const glm::vec3& position) const;

private:
    [[nodiscard]] std::array<std::uint32_t, 6> triangles_of_cell(glm::ivec2 cell) const;

    glm::vec2 size_;
    glm::ivec2 cells_;
    std::vector<Vertex> vertices_;
};

/// Heights from the nearest texel of a gray picture: `low` where black, `high` where white.
[[nodiscard]] Terrain::HeightFunction height_map(Image gray, float low, float high);

[[nodiscard]] Mesh terrain_mesh(const Terrain& terrain, float texture_repeats);

}  // namespace rastrum::kit
