#include "kit/game/shapes.hpp"

#include <algorithm>
#include <rastrum/transforms.hpp>

namespace rastrum::kit {
namespace {

/// The cosine and the sine of `step` out of `steps` of a full turn.
glm::vec2 on_circle(int step, int steps) {
    const float turns = static_cast<float>(step % steps) / static_cast<float>(steps);
    const float angle = glm::radians(360 * turns);
    return {glsl::cos(angle), glsl::sin(angle)};
}

constexpr std::array<glm::ivec2, 6> cell_corners{{{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}}};

/// A point of an outline, as (distance from the axis, height).
struct OutlinePoint {
    glm::vec2 position;
    glm::vec2 normal;
    float v = 0;
};

/// Spins an outline, given from the bottom up, about the y axis, starting at +z.
Mesh lathe(const std::vector<OutlinePoint>& outline, int sides, float u_range = 1) {
    const int bands = static_cast<int>(outline.size()) - 1;
    return grid_mesh({bands, sides, cell_corners}, [&](int row, int side) {
        const OutlinePoint& point = outline[row];
        const glm::vec2 around = on_circle(side, sides);
        const auto spin = [&](glm::vec2 flat) {
            return glm::vec3{flat.x * around.y, flat.y, flat.x * around.x};
        };
        const float u = u_range * static_cast<float>(side) / static_cast<float>(sides);
        return Mesh::Vertex{spin(point.position), spin(point.normal), {u, point.v}};
    });
}

/// The point of a half circle that is `band` of `bands` up from the south pole.
OutlinePoint on_meridian(int band, int bands, float radius, float center_height = 0) {
    const glm::vec2 from_pole = on_circle(band, 2 * bands);
    const glm::vec2 normal{band == bands ? 0 : from_pole.y, -from_pole.x};
    return {normal * radius + glm::vec2{0, center_height}, normal,
            static_cast<float>(band) / static_cast<float>(bands)};
}

/// A flat disk that faces up, if `facing` is 1, or down, if it is -1.
Mesh cap_mesh(float radius, float height, float facing, int sides) {
    const OutlinePoint center{{0, height}, {0, facing}};
    const OutlinePoint rim{{radius, height}, {0, facing}};
    Mesh cap = facing > 0 ? lathe({rim, center}, sides) : lathe({center, rim}, sides);
    for (auto& vertex : cap.vertices) {
        vertex.uv = 0.5f + 0.5f * glm::vec2{vertex.position.x, vertex.position.z} / radius;
    }
    return cap;
}

}  // namespace

Mesh panel_mesh(const glm::vec3& corner, const glm::vec3& right, const glm::vec3& up,
                glm::vec2 tile) {
    const glm::vec3 normal = glm::normalize(glm::cross(right, up));
    const glm::vec2 tiles = glm::vec2{glm::length(right), glm::length(up)} / tile;
    return grid_mesh({1, 1, cell_corners}, [&](int row, int column) {
        const glm::vec2 at(column, row);
        return Mesh::Vertex{corner + at.x * right + at.y * up, normal, at * tiles};
    });
}

Mesh box_mesh(const glm::vec3& size, glm::vec2 tile) {
    const glm::vec3 x{size.x, 0, 0};
    const glm::vec3 y{0, size.y, 0};
    const glm::vec3 z{0, 0, size.z};
    const glm::vec3 least = -(x + z) / 2.f;
    return joined({panel_mesh(least + z, x, y, tile), panel_mesh(least + x + z, -z, y, tile),
                   panel_mesh(least + x, -x, y, tile), panel_mesh(least, z, y, tile),
                   panel_mesh(least + y + z, x, -z, tile), panel_mesh(least, x, z, tile)});
}

Mesh unfolded_cube_mesh(float half_size) {
    Mesh cube = cube_mesh();
    for (auto& vertex : cube.vertices) {
        const glm::vec3 at = (vertex.position + 1.f) / 8.f;  // a face spans a quarter of the image
        if (vertex.normal.z > 0) vertex.uv = {0.375f + at.x, at.y};
        if (vertex.normal.y > 0) vertex.uv = {0.375f + at.x, 0.5f - at.z};
        if (vertex.normal.z < 0) vertex.uv = {0.375f + at.x, 0.75f - at.y};
        if (vertex.normal.y < 0) vertex.uv = {0.375f + at.x, 0.75f + at.z};
        if (vertex.normal.x > 0) vertex.uv = {0.875f - at.z, at.y};
        if (vertex.normal.x < 0) vertex.uv = {0.125f + at.z, at.y};
        vertex.position *= half_size;
    }
    return cube;
}

Mesh cone_mesh(float foot_radius, float top_radius, float height) {
    constexpr int sides = 16;
    const glm::vec2 normal = glm::normalize(glm::vec2{height, foot_radius - top_radius});
    Mesh cone = lathe({{{foot_radius, 0}, normal, 0}, {{top_radius, height}, normal, 1}}, sides, 2);
    if (foot_radius > 0) cone.append(cap_mesh(foot_radius, 0, -1, sides));
    if (top_radius > 0) cone.append(cap_mesh(top_radius, height, 1, sides));
    return cone;
}

Mesh cylinder_mesh(float radius, float height) { return cone_mesh(radius, radius, height); }

Mesh capsule_mesh(const glm::vec3& from, const glm::vec3& to, float radius) {
    constexpr int sides = 12;
    constexpr int cap_bands = 4;
    constexpr int shaft_bands = 12;
    const float length = glm::distance(from, to);
    std::vector<OutlinePoint> outline;
    for (int ring = 0; ring <= 2 * cap_bands + shaft_bands; ++ring) {
        const int along = std::clamp(ring - cap_bands, 0, shaft_bands);
        const float height = length * static_cast<float>(along) / shaft_bands;
        outline.push_back(on_meridian(ring - along, 2 * cap_bands, radius, height));
    }

    const glm::vec3 y = (to - from) / length;
    const glm::vec3 across = glm::abs(y.z) < 0.9f ? glm::vec3{0, 0, 1} : glm::vec3{0, 1, 0};
    const glm::vec3 x = glm::normalize(glm::cross(y, across));
    return transformed(lathe(outline, sides), {{x, 0}, {y, 0}, {glm::cross(x, y), 0}, {from, 1}});
}

Mesh ball_mesh(const glm::vec3& center, float radius, int sides) {
    const int bands = std::max(sides / 2, 8);
    std::vector<OutlinePoint> outline;
    for (int band = 0; band <= bands; ++band) outline.push_back(on_meridian(band, bands, radius));
    return moved(lathe(outline, sides), center);
}

Mesh knot_mesh() {
    constexpr int rings = 96;
    constexpr int sides = 12;
    const auto vertex_at = [](int ring, int side) {
        // Twice round the z axis while three times round a circle of radius 2.
        const glm::vec2 wide = on_circle(2 * ring, rings);
        const glm::vec2 tight = on_circle(3 * ring, rings);
        const float reach = 2 + tight.x;
        const glm::vec3 center = 0.25f * glm::vec3{reach * wide, tight.y};
        const glm::vec3 tangent = glm::normalize(
            glm::vec3{2 * reach * glm::vec2{-wide.y, wide.x} - 3 * tight.y * wide, 3 * tight.x});
        const glm::vec3 sideways = glm::normalize(glm::cross(tangent, {0, 0, 1}));
        const glm::vec3 upward = glm::cross(sideways, tangent);
        const glm::vec2 around = 0.14f * on_circle(side, sides);
        return Mesh::Vertex{center + upward * around.x + sideways * around.y};
    };
    const Grid tube{.rows = rings, .columns = sides, .corners = cell_corners, .closed = true};
    return with_summed_normals(grid_mesh(tube, vertex_at));
}

Mesh terrain_mesh(const Terrain& terrain, float texture_repeats) {
    Mesh mesh{.indices = terrain.triangles()};
    for (const Terrain::Vertex& vertex : terrain.vertices()) {
        mesh.vertices.push_back({.position = vertex.position, .uv = vertex.uv * texture_repeats});
    }
    return with_summed_normals(mesh);
}

}  // namespace rastrum::kit
