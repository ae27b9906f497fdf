#include "kit/solids.hpp"

#include <doctest/doctest.h>

#include <numbers>

namespace rastrum::test {
namespace {

/// Checks that every triangle with an area faces the way of its normals, and sums the volume.
double volume_within(const kit::Mesh& mesh) {
    double volume = 0;
    int facing_inward = 0;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto& a = mesh.vertices.at(mesh.indices[first]);
        const auto& b = mesh.vertices.at(mesh.indices[first + 1]);
        const auto& c = mesh.vertices.at(mesh.indices[first + 2]);
        const glm::vec3 facing = glsl::cross(b.position - a.position, c.position - a.position);
        if (glsl::dot(facing, a.normal + b.normal + c.normal) < -1e-6f) ++facing_inward;
        volume += glsl::dot(facing, a.position) / 6;
    }
    CHECK(facing_inward == 0);
    return volume;
}

TEST_CASE("the solids face outward and enclose the volumes of their formulas") {
    namespace solids = kit::solids;
    constexpr double pi = std::numbers::pi;
    const auto about = [](double volume) { return doctest::Approx(volume).epsilon(0.005); };
    CHECK(volume_within(solids::cube(3)) == about(27));
    CHECK(volume_within(solids::sphere(2, 128, 64)) == about(4 * pi * 8 / 3));
    CHECK(volume_within(solids::torus(4, 2, 128, 64)) == about(2 * pi * pi * 3));
    CHECK(volume_within(solids::cylinder(2, 3, 128)) == about(pi * 4 * 3));
    CHECK(volume_within(solids::cone(2, 3, 128)) == about(pi * 4));
    CHECK(volume_within(solids::ring(1, 2, 16)) == 0);
}

}  // namespace
}  // namespace rastrum::test
