#include "kit/meshes.hpp"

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

TEST_CASE("a transformed mesh keeps its normals perpendicular to it") {
    const kit::Mesh slope = kit::transformed(kit::quad_mesh(), scaling({1, 1, 4}) * rotation_x(45));
    const glm::vec3 edge = slope.vertices[1].position - slope.vertices[2].position;
    CHECK(glsl::dot(slope.vertices[0].normal, edge) == doctest::Approx(0));
    CHECK(glsl::length(slope.vertices[0].normal) == doctest::Approx(1));
}

}  // namespace
}  // namespace rastrum::test
