#include "kit/basic_meshes.hpp"

#include <doctest/doctest.h>

#include <numbers>
#include <rastrum/transforms.hpp>

namespace rastrum::test {
namespace {

/// Positive for a closed mesh whose triangles are counterclockwise from outside.
float signed_volume(const kit::Mesh& mesh) {
    float volume = 0;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto corner = [&](int k) {
            return mesh.vertices.at(mesh.indices[first + k]).position;
        };
        volume += glsl::dot(corner(0), glsl::cross(corner(1), corner(2))) / 6;
    }
    return volume;
}

TEST_CASE("the cube and the sphere are closed and face outward") {
    CHECK(signed_volume(kit::cube_mesh()) == doctest::Approx(8));
    CHECK(signed_volume(kit::sphere_mesh(100)) ==
          doctest::Approx(4 * std::numbers::pi / 3).epsilon(0.002));
    for (const auto& vertex : kit::cube_mesh().vertices) {
        CHECK(glsl::dot(vertex.normal, vertex.position) == 1);
    }
}

TEST_CASE("an open grid has a further row and column of vertices, and a closed one wraps around") {
    const auto vertex_at = [](int row, int column) { return kit::Mesh::Vertex{{column, row, 0}}; };
    kit::Grid grid{1, 2, {{{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}}}};
    const kit::Mesh open = kit::grid_mesh(grid, vertex_at);
    REQUIRE(open.vertices.size() == 6);
    CHECK(open.vertices[5].position == glm::vec3{2, 1, 0});
    CHECK(open.indices == std::vector<std::uint32_t>{0, 1, 3, 3, 1, 4, 1, 2, 4, 4, 2, 5});

    grid.rows = 2;
    grid.closed = true;
    const kit::Mesh closed = kit::grid_mesh(grid, vertex_at);
    CHECK(closed.vertices.size() == 4);
    REQUIRE(closed.indices.size() == 24);
    CHECK(std::vector(closed.indices.end() - 6, closed.indices.end()) ==
          std::vector<std::uint32_t>{3, 2, 1, 1, 2, 0});
}

TEST_CASE("a transformed mesh keeps its normals perpendicular to it") {
    const kit::Mesh slope = kit::transformed(kit::quad_mesh(), scaling({1, 1, 4}) * rotation_x(45));
    const glm::vec3 edge = slope.vertices[1].position - slope.vertices[2].position;
    CHECK(glsl::dot(slope.vertices[0].normal, edge) == doctest::Approx(0));
    CHECK(glsl::length(slope.vertices[0].normal) == doctest::Approx(1));
}

}  // namespace
}  // namespace rastrum::test
