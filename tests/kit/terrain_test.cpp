#include <glm/geometric.hpp>

#include "helpers/near.hpp"
#include "kit/game/terrain.hpp"
#include "kit/noise.hpp"

namespace rastrum::kit {
using test::Near;

TEST_CASE("noise has known values and tiles") {
    CHECK(lattice_hash(0, 0, 9) == doctest::Approx(0.331498));
    CHECK(lattice_hash(1, 2, 3) == doctest::Approx(0.500847));
    CHECK(fractal_noise({0.3f, 0.7f}, 8, 1) == doctest::Approx(0.243950));
    CHECK(fractal_noise({0.99999f, 0.5f}, 8, 1) == doctest::Approx(fractal_noise({0, 0.5f}, 8, 1)));
}

TEST_CASE("a terrain's cells are numbered row by row") {
    const Terrain terrain({30, 60}, {3, 3}, [](glm::vec2, glm::vec2 uv) { return uv.y; });
    REQUIRE(terrain.vertices().size() == 16);
    CHECK(terrain.vertices()[0].position == Near{{-15, 1, -30}});
    CHECK(terrain.vertices()[15].position == Near{{15, 0, 30}});
    const std::vector<std::uint32_t> indices = terrain.triangles();
    REQUIRE(indices.size() == 54);
    const std::vector<std::uint32_t> second_row(indices.begin() + 18, indices.begin() + 24);
    CHECK(second_row == std::vector<std::uint32_t>{4, 8, 5, 8, 9, 5});
}

TEST_CASE("the surface under a point is that of its own half of the cell") {
    const Terrain terrain({2, 2}, {1, 1}, [](glm::vec2 ground, glm::vec2) {
        return ground == glm::vec2{1, 1} ? 2.f : 0.f;
    });
    CHECK(terrain.surface_under({-0.5f, 9, -0.5f}).value().normal == Near{{0, 1, 0}});
    CHECK(terrain.surface_under({1, 9, 1}).value().normal ==
          Near{glm::normalize(glm::vec3{-1, 1, -1})});
    CHECK_FALSE(terrain.surface_under({1.1f, 0, 0}));
}

TEST_CASE("a height map makes bright high, with v = 0 at its bottom") {
    Image gray(2, 2, {0, 0, 0, 255});
    gray.at(1, 0) = {255, 255, 255, 255};
    const auto height = height_map(gray, 10, 50);
    CHECK(height({}, {1, 1}) == 50);
    CHECK(height({}, {1, 0}) == 10);
    CHECK(height({}, {0.49f, 1}) == 10);
}

}  // namespace rastrum::kit
