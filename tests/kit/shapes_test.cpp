#include "kit/game/shapes.hpp"

#include <numbers>
#include <set>

#include "game/near.hpp"
#include "kit/shooter/compound.hpp"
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

int normals_facing_inward(const Mesh& mesh) {
    const Mesh summed = with_summed_normals(mesh);
    int count = 0;
    for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
        if (glm::dot(summed.vertices[index].normal, mesh.vertices[index].normal) < 0) ++count;
    }
    return count;
}

}  // namespace

TEST_CASE("solids are closed, face outward and have their volumes") {
    constexpr float pi = std::numbers::pi_v<float>;
    constexpr float sixteen_gon = 3.061467f;  // its area, at radius 1
    const auto check = [](const Mesh& mesh, float volume, double tolerance) {
        CHECK(volume_of(moved(mesh, {1, 2, 3})) == doctest::Approx(volume).epsilon(tolerance));
        CHECK(normals_facing_inward(mesh) == 0);
    };
    check(box_mesh({2, 3, 4}), 24, 1e-4);
    check(cylinder_mesh(1, 5), 5 * sixteen_gon, 1e-4);
    check(cone_mesh(1, 0, 6), 2 * sixteen_gon, 1e-4);
    check(ball_mesh({5, 0, 0}, 3, 32), 36 * pi, 0.02);
    check(capsule_mesh({0, 0, 0}, {0, 0, -8}, 1), 8 * pi + 4 * pi / 3, 0.06);
    check(capsule_mesh({0, 4, 0}, {3, 0, 0}, 1), 5 * pi + 4 * pi / 3, 0.06);
}

TEST_CASE("the knot shares its vertices, and faceting parts them") {
    const Mesh knot = knot_mesh();
    CHECK(knot.vertices.size() == 1152);
    CHECK(knot.indices.size() == 3 * 2304);
    CHECK(volume_of(knot) > 0);
    CHECK(edge_indices(knot.indices).size() == 3 * 2304);  // each edge belongs to two triangles
    const Mesh facets = faceted(knot);
    REQUIRE(facets.vertices.size() == 3 * 2304);
    CHECK(facets.vertices[0].normal == facets.vertices[2].normal);
}

TEST_CASE("the unfolded cube has 14 different uvs") {
    std::set<std::pair<float, float>> uvs;
    for (const auto& vertex : unfolded_cube_mesh(1).vertices) uvs.emplace(vertex.uv.x, vertex.uv.y);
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
