#include "kit/solids.hpp"

#include <array>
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

}  // namespace rastrum::kit::solids
