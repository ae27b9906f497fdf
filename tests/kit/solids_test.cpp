#include <numbers>
#include <rastrum/models/model.hpp>
#include <set>

#include "helpers/near.hpp"
#include "kit/shooter/compound.hpp"
#include "kit/solids.hpp"
#include "kit/viewports.hpp"

namespace rastrum::kit {
using test::Near;

namespace {

/// Right only for a closed mesh whose triangles all face outward.
float volume_of(const Mesh& mesh) {
    float volume = 0;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto corner = [&](int i) { return mesh.vertices[mesh.indices[first + i]].position; };
        volume += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
    }
    return volume;
}

int triangles_against_normals(const Mesh& mesh) {
    int count = 0;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto& a = mesh.vertices.at(mesh.indices[first]);
        const auto& b = mesh.vertices.at(mesh.indices[first + 1]);
        const auto& c = mesh.vertices.at(mesh.indices[first + 2]);
        const glm::vec3 facing = glm::cross(b.position - a.position, c.position - a.position);
        for (const glm::vec3& normal : {a.normal, b.normal, c.normal}) {
            if (glm::dot(facing, normal) < -1e-6f) ++count;
        }
    }
    return count;
}

/// Away from the origin, a mesh that is not closed has another volume.
void check_solid(const Mesh& mesh, float volume, double tolerance) {
    CHECK(volume_of(moved(mesh, {1, 2, 3})) == doctest::Approx(volume).epsilon(tolerance));
    CHECK(triangles_against_normals(mesh) == 0);
}

}  // namespace

TEST_CASE("the game's solids are closed, face outward and have their volumes") {
    constexpr float pi = std::numbers::pi_v<float>;
    constexpr float sixteen_gon = 3.061467f;  // its area, at radius 1
    check_solid(solids::box({2, 3, 4}), 24, 1e-4);
    check_solid(solids::pillar(1, 5), 5 * sixteen_gon, 1e-4);
    check_solid(solids::frustum(1, 0, 6), 2 * sixteen_gon, 1e-4);
    check_solid(solids::ball({5, 0, 0}, 3, 32), 36 * pi, 0.02);
    check_solid(solids::capsule({0, 0, 0}, {0, 0, -8}, 1), 8 * pi + 4 * pi / 3, 0.06);
    check_solid(solids::capsule({0, 4, 0}, {3, 0, 0}, 1), 5 * pi + 4 * pi / 3, 0.06);
}

TEST_CASE("Eck's solids face outward and enclose the volumes of their formulas") {
    constexpr float pi = std::numbers::pi_v<float>;
    check_solid(solids::cube(3), 27, 1e-4);
    check_solid(solids::sphere(2, 128, 64), 4 * pi * 8 / 3, 0.005);
    check_solid(solids::torus(4, 2, 128, 64), 2 * pi * pi * 3, 0.005);
    check_solid(solids::cylinder(2, 3, 128), pi * 4 * 3, 0.005);
    check_solid(solids::cone(2, 3, 128), pi * 4, 0.005);
    CHECK(volume_of(solids::ring(1, 2, 16)) == 0);
    CHECK(triangles_against_normals(solids::ring(1, 2, 16)) == 0);
}

TEST_CASE("the knot shares its vertices, and faceting parts them") {
    const Mesh knot = solids::knot();
    CHECK(knot.vertices.size() == 1152);
    CHECK(knot.indices.size() == 3 * 2304);
    CHECK(volume_of(knot) > 0);
    CHECK(edge_indices(knot.indices).size() == 3 * 2304);  // each edge belongs to two triangles
    CHECK(edge_indices(std::span(knot.indices).first(5)).size() == 6);  // one whole triangle
    const Mesh facets = faceted(knot);
    REQUIRE(facets.vertices.size() == 3 * 2304);
    CHECK(facets.vertices[0].normal == facets.vertices[2].normal);
}

TEST_CASE("the unfolded cube has 14 different uvs") {
    std::set<std::pair<float, float>> uvs;
    for (const auto& vertex : solids::unfolded_cube(1).vertices)
        uvs.emplace(vertex.uv.x, vertex.uv.y);
    CHECK(uvs.size() == 14);
}

TEST_CASE("the stepped landscape raises exactly three of its vertices") {
    const Mesh ground = terrain_mesh(shooter::terrain_of(shooter::Landscape::steps), 1);
    CHECK(ground.vertices.size() == 4096);
    CHECK(ground.indices.size() == 3 * 7938);
    std::vector<glm::vec3> raised;
    for (const auto& vertex : ground.vertices) {
        if (vertex.position.y != 0) raised.push_back(vertex.position);
    }
    REQUIRE(raised.size() == 3);
    CHECK(raised[0] == Near{{297.6f, 5, -297.6f}, 0.05f});
    CHECK(raised[1] == Near{{178.6f, 15, -178.6f}, 0.05f});
    CHECK(raised[2] == Near{{59.5f, 25, -59.5f}, 0.05f});
}

TEST_CASE("the cells of a grid fill an odd canvas, in reading order") {
    CHECK(grid_cell({101, 51}, {2, 2}, 0) == Rect{0, 25, 50, 26});
    CHECK(grid_cell({101, 51}, {2, 2}, 3) == Rect{50, 0, 51, 25});
}

}  // namespace rastrum::kit
