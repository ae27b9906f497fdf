#include "scenes/lessons/shapes.hpp"

#include <array>

namespace rastrum::scenes::lessons {

using kit::solids::on_circle;

kit::Mesh cube() {
    // The picture is turned on each face, so that it stands upright on the four sides.
    constexpr std::array<int, 6> quarter_turns{0, 1, 3, 2, 1, 0};
    const std::array<glm::vec2, 4> uvs{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    kit::Mesh mesh = kit::solids::cube(2);
    for (std::size_t corner = 0; corner < mesh.vertices.size(); ++corner) {
        mesh.vertices[corner].uv = uvs[(corner + quarter_turns[corner / 4]) % 4];
    }
    return mesh;
}

kit::Mesh globe(float radius) {
    constexpr int bands = 30;
    const auto vertex_at = [&](int row, int column) {
        const glm::vec2 at(column, row);
        const glm::vec2 down = on_circle(180 * at.y / bands);
        const glm::vec2 around = on_circle(360 * at.x / bands);
        const glm::vec3 normal{around.x * down.y, down.x, around.y * down.y};
        return Vertex{radius * normal, normal, 1.f - at / float{bands}};
    };
    return kit::grid_mesh({bands, bands, {{{0, 0}, {1, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 1}}}},
                          vertex_at);
}

kit::Mesh knot() {
    constexpr int rings = 192;
    constexpr int sides = 24;
    const auto vertex_at = [](int row, int column) {
        const auto ring = static_cast<float>(row);
        const auto side = static_cast<float>(column);
        // The center line lies on a torus: twice around its axis and three times around its tube.
        const glm::vec2 around = on_circle(2 * 360 * ring / rings);
        const glm::vec2 coil = on_circle(3 * 360 * ring / rings);
        const float reach = 8 + 3.5f * coil.x;
        const glm::vec3 center{reach * around, 3.5f * coil.y};
        const glm::vec3 outward{coil.x * around, coil.y};
        const glm::vec2 ahead{-around.y, around.x};
        const glm::vec3 tangent = glsl::normalize(
            glm::vec3{-10.5f * coil.y * around + 2 * reach * ahead, 10.5f * coil.x});

        const glm::vec2 section = on_circle(360 * side / sides);
        const glm::vec3 normal = outward * section.x + glsl::cross(tangent, outward) * section.y;
        return Vertex{center + 2.4f * normal, normal, {ring / sides, side / sides}};
    };
    return kit::grid_mesh({rings, sides, {{{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}}}},
                          vertex_at);
}

}  // namespace rastrum::scenes::lessons
