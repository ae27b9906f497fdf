#include "kit/solids.hpp"

#include <algorithm>
#include <array>
#include <glm/trigonometric.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::kit::solids {
namespace {

using Vertex = Mesh::Vertex;

float share(int part, int whole) { return static_cast<float>(part) / static_cast<float>(whole); }

void add_triangle(Mesh& mesh, int first, int second, int third) {
    for (const int index : {first, second, third}) mesh.indices.push_back(index);
}

/// Joins the vertices that `vertex_at(u, stack)` gives for u from 0 to 1 around the axis.
Mesh around_axis(int slices, int stacks, const std::invocable<float, int> auto& vertex_at) {
    return grid_mesh({stacks, slices, {{{0, 0}, {1, 1}, {1, 0}, {0, 0}, {0, 1}, {1, 1}}}},
                     [&](int stack, int slice) { return vertex_at(share(slice, slices), stack); });
}

glm::vec3 direction_of(float longitude, float latitude) {
    const glm::vec2 tilt = on_circle(latitude);
    return {on_circle(longitude) * tilt.x, tilt.y};
}

/// `side` is +1 for the top of a solid and -1 for its bottom.
Mesh cap(float radius, float height, int slices, float side) {
    const glm::vec3 normal{0, 0, side};
    const float z = side * height / 2;
    Mesh mesh{.vertices = {{{0, 0, z}, normal, {0.5f, 0.5f}}}};
    for (int slice = 0; slice <= slices; ++slice) {
        const glm::vec2 out = on_circle(360 * share(slice, slices));
        mesh.vertices.push_back(
            {{radius * out.x, side * radius * out.y, z}, normal, 0.5f + side * out / 2.f});
        if (slice < slices) add_triangle(mesh, 0, slice + 1, slice + 2);
    }
    return mesh;
}

/// The cosine and the sine of `step` out of `steps` of a full turn.
glm::vec2 around(int step, int steps) {
    const float angle = glm::radians(360 * share(step % steps, steps));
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
        const glm::vec2 out = around(side, sides);
        const auto spin = [&](glm::vec2 flat) {
            return glm::vec3{flat.x * out.y, flat.y, flat.x * out.x};
        };
        const float u = u_range * static_cast<float>(side) / static_cast<float>(sides);
        return Vertex{spin(point.position), spin(point.normal), {u, point.v}};
    });
}

/// The point of a half circle that is `band` of `bands` up from the south pole.
OutlinePoint on_meridian(int band, int bands, float radius, float center_height = 0) {
    const glm::vec2 from_pole = around(band, 2 * bands);
    const glm::vec2 normal{band == bands ? 0 : from_pole.y, -from_pole.x};
    return {normal * radius + glm::vec2{0, center_height}, normal, share(band, bands)};
}

/// A flat disk that faces up, if `facing` is 1, or down, if it is -1.
Mesh lathed_cap(float radius, float height, float facing, int sides) {
    const OutlinePoint center{{0, height}, {0, facing}};
    const OutlinePoint rim{{radius, height}, {0, facing}};
    Mesh mesh = facing > 0 ? lathe({rim, center}, sides) : lathe({center, rim}, sides);
    for (auto& vertex : mesh.vertices) {
        vertex.uv = 0.5f + 0.5f * glm::vec2{vertex.position.x, vertex.position.z} / radius;
    }
    return mesh;
}

}  // namespace

glm::vec2 on_circle(float angle) { return glm::vec2{rotation_z(angle)[0]}; }

Mesh cube(float side) {
    Mesh mesh = joined({
        square_mesh({0, 0, 1}, {{{-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}}}),
        square_mesh({0, 0, -1}, {{{-1, -1, -1}, {-1, 1, -1}, {1, 1, -1}, {1, -1, -1}}}),
        square_mesh({0, 1, 0}, {{{-1, 1, -1}, {-1, 1, 1}, {1, 1, 1}, {1, 1, -1}}}),
        square_mesh({0, -1, 0}, {{{-1, -1, -1}, {1, -1, -1}, {1, -1, 1}, {-1, -1, 1}}}),
        square_mesh({1, 0, 0}, {{{1, -1, -1}, {1, 1, -1}, {1, 1, 1}, {1, -1, 1}}}),
        square_mesh({-1, 0, 0}, {{{-1, -1, -1}, {-1, -1, 1}, {-1, 1, 1}, {-1, 1, -1}}}),
    });
    for (Vertex& vertex : mesh.vertices) vertex.position *= side / 2;
    return mesh;
}

Mesh sphere(float radius, int slices, int stacks) {
    return around_axis(slices, stacks, [&](float u, int stack) {
        const float v = share(stack, stacks);
        const glm::vec3 normal = direction_of(360 * u, 180 * v - 90);
        return Vertex{radius * normal, normal, {u, v}};
    });
}

Mesh torus(float outer_radius, float inner_radius, int slices, int stacks) {
    const float center_radius = (outer_radius + inner_radius) / 2;
    const float tube_radius = outer_radius - center_radius;
    return around_axis(slices, stacks, [&](float u, int stack) {
        const float v = share(stack, stacks);
        const glm::vec3 center{center_radius * on_circle(360 * u), 0};
        const glm::vec3 normal = direction_of(360 * u, 360 * v - 180);
        return Vertex{center + tube_radius * normal, normal, {u, v}};
    });
}

Mesh cylinder(float radius, float height, int slices) {
    Mesh mesh = around_axis(slices, 1, [&](float u, int stack) {
        const auto v = static_cast<float>(stack);
        const glm::vec2 out = on_circle(360 * u);
        return Vertex{{radius * out, (v - 0.5f) * height}, {out, 0}, {u, v}};
    });
    mesh.append(cap(radius, height, slices, -1));
    mesh.append(cap(radius, height, slices, +1));
    return mesh;
}

Mesh cone(float radius, float height, int slices) {
    const auto vertex_at = [&](float u, float v) {
        const glm::vec2 out = on_circle(360 * u);
        return Vertex{{radius * (1 - v) * out, (v - 0.5f) * height},
                      glsl::normalize(glm::vec3{height * out, radius}),
                      {u, v}};
    };
    // The normal turns ever faster toward the tip, so the stacks crowd there.
    constexpr int stacks = 4;
    constexpr std::array<float, stacks + 1> heights{0, 0.5f, 0.75f, 0.875f, 0.9375f};
    Mesh mesh = around_axis(slices, stacks, [&](float u, int stack) {
        return vertex_at(u + share(stack % 2, 2 * slices), heights[stack]);
    });
    // Each slice has a tip of its own, with its own normal.
    const int last_row = stacks * (slices + 1);
    const int tips = last_row + slices + 1;
    for (int slice = 0; slice < slices; ++slice) {
        mesh.vertices.push_back(vertex_at(share(2 * slice + 1, 2 * slices), 1));
        add_triangle(mesh, last_row + slice, last_row + slice + 1, tips + slice);
    }
    mesh.append(cap(radius, height, slices, -1));
    return mesh;
}

Mesh ring(float inner_radius, float outer_radius, int slices) {
    Mesh mesh;
    for (int slice = 0; slice < slices; ++slice) {
        for (const float radius : {inner_radius, outer_radius}) {
            const glm::vec2 point = radius * on_circle(360 * share(slice, slices));
            mesh.vertices.push_back({{point, 0}, {0, 0, 1}, 0.5f + point / (2 * outer_radius)});
        }
        const int here = 2 * slice;
        const int next = 2 * ((slice + 1) % slices);
        add_triangle(mesh, here, here + 1, next + 1);
        add_triangle(mesh, here, next + 1, next);
    }
    return mesh;
}

Mesh panel(const glm::vec3& corner, const glm::vec3& right, const glm::vec3& up, glm::vec2 tile) {
    const glm::vec3 normal = glm::normalize(glm::cross(right, up));
    const glm::vec2 tiles = glm::vec2{glm::length(right), glm::length(up)} / tile;
    return grid_mesh({1, 1, cell_corners}, [&](int row, int column) {
        const glm::vec2 at(column, row);
        return Vertex{corner + at.x * right + at.y * up, normal, at * tiles};
    });
}

Mesh box(const glm::vec3& size, glm::vec2 tile) {
    const glm::vec3 x{size.x, 0, 0};
    const glm::vec3 y{0, size.y, 0};
    const glm::vec3 z{0, 0, size.z};
    const glm::vec3 least = -(x + z) / 2.f;
    return joined({panel(least + z, x, y, tile), panel(least + x + z, -z, y, tile),
                   panel(least + x, -x, y, tile), panel(least, z, y, tile),
                   panel(least + y + z, x, -z, tile), panel(least, x, z, tile)});
}

Mesh unfolded_cube(float half_size) {
    Mesh mesh = cube_mesh();
    for (auto& vertex : mesh.vertices) {
        const glm::vec3 at = (vertex.position + 1.f) / 8.f;  // a face spans a quarter of the image
        if (vertex.normal.z > 0) vertex.uv = {0.375f + at.x, at.y};
        if (vertex.normal.y > 0) vertex.uv = {0.375f + at.x, 0.5f - at.z};
        if (vertex.normal.z < 0) vertex.uv = {0.375f + at.x, 0.75f - at.y};
        if (vertex.normal.y < 0) vertex.uv = {0.375f + at.x, 0.75f + at.z};
        if (vertex.normal.x > 0) vertex.uv = {0.875f - at.z, at.y};
        if (vertex.normal.x < 0) vertex.uv = {0.125f + at.z, at.y};
        vertex.position *= half_size;
    }
    return mesh;
}

Mesh frustum(float foot_radius, float top_radius, float height) {
    constexpr int sides = 16;
    const glm::vec2 normal = glm::normalize(glm::vec2{height, foot_radius - top_radius});
    Mesh mesh = lathe({{{foot_radius, 0}, normal, 0}, {{top_radius, height}, normal, 1}}, sides, 2);
    if (foot_radius > 0) mesh.append(lathed_cap(foot_radius, 0, -1, sides));
    if (top_radius > 0) mesh.append(lathed_cap(top_radius, height, 1, sides));
    return mesh;
}

Mesh pillar(float radius, float height) { return frustum(radius, radius, height); }

Mesh capsule(const glm::vec3& from, const glm::vec3& to, float radius) {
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

Mesh ball(const glm::vec3& center, float radius, int sides) {
    const int bands = std::max(sides / 2, 8);
    std::vector<OutlinePoint> outline;
    for (int band = 0; band <= bands; ++band) outline.push_back(on_meridian(band, bands, radius));
    return moved(lathe(outline, sides), center);
}

Mesh knot() {
    constexpr int rings = 96;
    constexpr int sides = 12;
    const auto vertex_at = [](int ring, int side) {
        // Twice around the z axis while three times around a circle of radius 2.
        const glm::vec2 wide = around(2 * ring, rings);
        const glm::vec2 tight = around(3 * ring, rings);
        const float reach = 2 + tight.x;
        const glm::vec3 center = 0.25f * glm::vec3{reach * wide, tight.y};
        const glm::vec3 tangent = glm::normalize(
            glm::vec3{2 * reach * glm::vec2{-wide.y, wide.x} - 3 * tight.y * wide, 3 * tight.x});
        const glm::vec3 sideways = glm::normalize(glm::cross(tangent, {0, 0, 1}));
        const glm::vec3 upward = glm::cross(sideways, tangent);
        const glm::vec2 out = 0.14f * around(side, sides);
        return Vertex{center + upward * out.x + sideways * out.y};
    };
    const Grid tube{.rows = rings, .columns = sides, .corners = cell_corners, .closed = true};
    return with_summed_normals(grid_mesh(tube, vertex_at));
}

}  // namespace rastrum::kit::solids
