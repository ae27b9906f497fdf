#include "kit/mesh.hpp"

#include <algorithm>
#include <rastrum/transforms.hpp>

namespace rastrum::kit {
namespace {

template <std::unsigned_integral Index>
IndexBuffer narrowed_indices(const Device& device, const Mesh& mesh) {
    return device.indices(std::vector<Index>(mesh.indices.begin(), mesh.indices.end()));
}

}  // namespace

void Mesh::append(const Mesh& other) {
    const auto first = static_cast<std::uint32_t>(vertices.size());
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    for (const std::uint32_t index : other.indices) indices.push_back(first + index);
}

MeshBuffers upload(const Device& device, const Mesh& mesh) {
    // The largest value of each type is left out: to OpenGL ES 3 it means "restart the strip".
    const std::size_t count = mesh.vertices.size();
    return {device.buffer(mesh.vertices),
            count <= 0xFF     ? narrowed_indices<std::uint8_t>(device, mesh)
            : count <= 0xFFFF ? narrowed_indices<std::uint16_t>(device, mesh)
                              : device.indices(mesh.indices)};
}

Mesh square_mesh(const glm::vec3& normal, const std::array<glm::vec3, 4>& corners, int first_uv) {
    const std::array<glm::vec2, 4> uvs{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    Mesh square{.indices = {0, 1, 2, 0, 2, 3}};
    for (int corner = 0; corner < 4; ++corner) {
        square.vertices.push_back({corners[corner], normal, uvs[(first_uv + corner) % 4]});
    }
    return square;
}

Mesh grid_mesh(const Grid& grid, const std::function<Mesh::Vertex(int, int)>& vertex_at) {
    const int vertex_rows = grid.closed ? grid.rows : grid.rows + 1;
    const int vertex_columns = grid.closed ? grid.columns : grid.columns + 1;
    Mesh mesh;
    for (int row = 0; row < vertex_rows; ++row) {
        for (int column = 0; column < vertex_columns; ++column) {
            mesh.vertices.push_back(vertex_at(row, column));
            if (row == grid.rows || column == grid.columns) continue;
            for (const glm::ivec2& step : grid.corners) {
                mesh.indices.push_back((row + step.x) % vertex_rows * vertex_columns +
                                       (column + step.y) % vertex_columns);
            }
        }
    }
    return mesh;
}

Mesh moved(Mesh mesh, const glm::vec3& offset) {
    for (auto& vertex : mesh.vertices) vertex.position += offset;
    return mesh;
}

Mesh joined(std::initializer_list<Mesh> meshes) {
    Mesh all;
    for (const Mesh& mesh : meshes) all.append(mesh);
    return all;
}

Mesh transformed(Mesh mesh, const glm::mat4& matrix) {
    const glm::mat3 for_normals = normal_matrix(matrix);
    for (auto& vertex : mesh.vertices) {
        vertex.position = glm::vec3(matrix * glm::vec4(vertex.position, 1));
        vertex.normal = glsl::normalize(for_normals * vertex.normal);
    }
    return mesh;
}

Mesh painted(Mesh mesh, const glm::vec4& color) {
    for (auto& vertex : mesh.vertices) vertex.color = color;
    return mesh;
}

Mesh with_summed_normals(Mesh mesh) {
    for (auto& vertex : mesh.vertices) vertex.normal = glm::vec3{0};
    for (std::size_t first = 0; first + 2 < mesh.indices.size(); first += 3) {
        auto& a = mesh.vertices[mesh.indices[first]];
        auto& b = mesh.vertices[mesh.indices[first + 1]];
        auto& c = mesh.vertices[mesh.indices[first + 2]];
        const glm::vec3 normal = glm::cross(b.position - a.position, c.position - b.position);
        for (auto* corner : {&a, &b, &c}) corner->normal += normal;
    }
    for (auto& vertex : mesh.vertices) {
        if (vertex.normal != glm::vec3{0}) vertex.normal = glm::normalize(vertex.normal);
    }
    return mesh;
}

Mesh faceted(const Mesh& mesh) {
    Mesh apart;
    for (const std::uint32_t index : mesh.indices) {
        apart.indices.push_back(static_cast<std::uint32_t>(apart.vertices.size()));
        apart.vertices.push_back(mesh.vertices[index]);
    }
    return with_summed_normals(apart);
}

}  // namespace rastrum::kit
