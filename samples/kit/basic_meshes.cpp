#include "kit/basic_meshes.hpp"

#include <numbers>

namespace rastrum::kit {

Mesh quad_mesh() {
    return square_mesh({0, 0, 1}, {{{1, 1, 0}, {-1, 1, 0}, {-1, -1, 0}, {1, -1, 0}}}, 2);
}

Mesh cube_mesh() {
    return joined({
        square_mesh({0, 0, 1}, {{{1, 1, 1}, {-1, 1, 1}, {-1, -1, 1}, {1, -1, 1}}}, 2),
        square_mesh({1, 0, 0}, {{{1, 1, 1}, {1, -1, 1}, {1, -1, -1}, {1, 1, -1}}}, 3),
        square_mesh({0, 1, 0}, {{{1, 1, 1}, {1, 1, -1}, {-1, 1, -1}, {-1, 1, 1}}}, 1),
        square_mesh({-1, 0, 0}, {{{-1, 1, 1}, {-1, 1, -1}, {-1, -1, -1}, {-1, -1, 1}}}, 2),
        square_mesh({0, -1, 0}, {{{-1, -1, -1}, {1, -1, -1}, {1, -1, 1}, {-1, -1, 1}}}),
        square_mesh({0, 0, -1}, {{{1, -1, -1}, {-1, -1, -1}, {-1, 1, -1}, {1, 1, -1}}}),
    });
}

Mesh sphere_mesh(int divisions) {
    using glsl::cos, glsl::sin;
    constexpr float pi = std::numbers::pi_v<float>;
    const Grid grid{divisions, divisions, {{{0, 0}, {1, 0}, {0, 1}, {0, 1}, {1, 0}, {1, 1}}}};
    return grid_mesh(grid, [&](int ring, int segment) {
        const glm::vec2 uv = glm::vec2(segment, ring) / static_cast<float>(divisions);
        const float around = 2 * pi * uv.x;
        const float down = pi * uv.y;
        const glm::vec3 point{sin(around) * sin(down), cos(down), cos(around) * sin(down)};
        return Mesh::Vertex{point, point, uv};
    });
}

}  // namespace rastrum::kit
