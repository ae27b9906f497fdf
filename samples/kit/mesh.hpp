#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <rastrum/device.hpp>
#include <rastrum/shaders/vertices.hpp>
#include <span>
#include <vector>

/// Indexed triangles, counterclockwise from outside, and ways to make and change them.
namespace rastrum::kit {

struct Mesh {
    using Vertex = shaders::MeshVertex<float>;

    std::vector<Vertex> vertices{};
    std::vector<std::uint32_t> indices{};

    /// Adds another mesh's triangles to this one's.
    void append(const Mesh& other);
};

/// A mesh on a device.
struct MeshBuffers {
    Buffer<Mesh::Vertex> vertices{};
    IndexBuffer indices{};
};

/// The indices get the narrowest type that holds them.
[[nodiscard]] MeshBuffers upload(const Device& device, const Mesh& mesh);

/// Four corners, counterclockwise. The uvs go around the unit square the same way, from the given
/// one of (0, 0), (1, 0), (1, 1) and (0, 1).
[[nodiscard]] Mesh square_mesh(const glm::vec3& normal, const std::array<glm::vec3, 4>& corners,
                               int first_uv = 0);

/// The cells of a surface that is given by two parameters.
struct Grid {
    int rows = 1;
    int columns = 1;
    /// A cell's two triangles, as steps in rows and columns from its first corner. Each book cuts
    /// its cells in its own way, which shows wherever light is computed at the vertices.
    std::array<glm::ivec2, 6> corners{};
    /// Whether the last row and column of cells join the first vertices, as on a torus.
    bool closed = false;
};

[[nodiscard]] Mesh grid_mesh(const Grid& grid,
                             const std::function<Mesh::Vertex(int row, int column)>& vertex_at);

[[nodiscard]] Mesh joined(std::initializer_list<Mesh> meshes);
[[nodiscard]] Mesh moved(Mesh mesh, const glm::vec3& offset);
[[nodiscard]] Mesh transformed(Mesh mesh, const glm::mat4& matrix);
[[nodiscard]] Mesh painted(Mesh mesh, const glm::vec4& color);

/// Gives each vertex the normals of its triangles, summed in proportion to their areas.
[[nodiscard]] Mesh with_summed_normals(Mesh mesh);

/// Gives each triangle three vertices of its own, which carry its face normal.
[[nodiscard]] Mesh faceted(const Mesh& mesh);

}  // namespace rastrum::kit
