#include "kit/meshes.hpp"

#include <array>
#include <numbers>
#include <rastrum/transforms.hpp>

namespace rastrum::kit {
namespace {

/// Adds four corners, counterclockwise. The uvs go round the unit square the same way, from the
/// given one of (0, 0), (1, 0), (1, 1) and (0, 1).
void add_square_face(Mesh& mesh, const glm::vec3& normal, const std::array<glm::vec3, 4>& corners,
                     int first_uv) {
    const std::array<glm::vec2, 4> uvs{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    Mesh face{.indices = {0, 1, 2, 0, 2, 3}};
    for (int corner = 0; corner < 4; ++corner) {
        face.vertices.push_back({corners[corner], normal, uvs[(first_uv + corner) % 4]});
    }
    mesh.append(face);
}

template <class Index> IndexBuffer narrowed_indices(const Device& device, const Mesh& mesh) {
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

Mesh quad_mesh() {
    Mesh quad;
    add_square_face(quad, {0, 0, 1}, {{{1, 1, 0}, {-1, 1, 0}, {-1, -1, 0}, {1, -1, 0}}}, 2);
    return quad;
}

Mesh cube_mesh() {
    Mesh cube;
    add_square_face(cube, {0, 0, 1}, {{{1, 1, 1}, {-1, 1, 1}, {-1, -1, 1}, {1, -1, 1}}}, 2);
    add_square_face(cube, {1, 0, 0}, {{{1, 1, 1}, {1, -1, 1}, {1, -1, -1}, {1, 1, -1}}}, 3);
    add_square_face(cube, {0, 1, 0}, {{{1, 1, 1}, {1, 1, -1}, {-1, 1, -1}, {-1, 1, 1}}}, 1);
    add_square_face(cube, {-1, 0, 0}, {{{-1, 1, 1}, {-1, 1, -1}, {-1, -1, -1}, {-1, -1, 1}}}, 2);
    add_square_face(cube, {0, -1, 0}, {{{-1, -1, -1}, {1, -1, -1}, {1, -1, 1}, {-1, -1, 1}}}, 0);
    add_square_face(cube, {0, 0, -1}, {{{1, -1, -1}, {-1, -1, -1}, {-1, 1, -1}, {1, 1, -1}}}, 0);
    return cube;
}

Mesh sphere_mesh(int divisions) {
    using glsl::cos, glsl::sin;
    constexpr float pi = std::numbers::pi_v<float>;
    const auto side = static_cast<std::uint32_t>(divisions) + 1;
    Mesh sphere;
    for (std::uint32_t ring = 0; ring < side; ++ring) {
        for (std::uint32_t segment = 0; segment < side; ++segment) {
            const glm::vec2 uv = glm::vec2(segment, ring) / static_cast<float>(divisions);
            const float around = 2 * pi * uv.x;
            const float down = pi * uv.y;
            const glm::vec3 point{sin(around) * sin(down), cos(down), cos(around) * sin(down)};
            sphere.vertices.push_back({point, point, uv});

            if (ring + 1 == side || segment + 1 == side) continue;
            const std::uint32_t here = ring * side + segment;
            const std::uint32_t below = here + side;
            sphere.indices.insert(sphere.indices.end(),
                                  {here, below, here + 1, here + 1, below, below + 1});
        }
    }
    return sphere;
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

}  // namespace rastrum::kit
