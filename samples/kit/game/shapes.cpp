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

/// Two triangles between corners that go counterclockwise.
void add_cell(Mesh& mesh, int a, int b, int c, int d) {
    for (const int corner : {a, b, d, d, b, c}) mesh.indices.push_back(corner);
}

/// A point of an outline, as (distance from the axis, height).
struct OutlinePoint {
    glm::vec2 position;
    glm::vec2 normal;
    float v = 0;
};

/// Spins an outline, given from the bottom up, about the y axis, starting at +z.
Mesh lathe(const std::vector<OutlinePoint>& outline, int sides, float u_range = 1) {
    Mesh mesh;
    for (const OutlinePoint& point : outline) {
        for (int side = 0; side <= sides; ++side) {
            const glm::vec2 around = on_circle(side, sides);
            const auto spin = [&](glm::vec2 flat) {
                return glm::vec3{flat.x * around.y, flat.y, flat.x * around.x};
            };
            const float u = u_range * static_cast<float>(side) / static_cast<float>(sides);
            const int here = static_cast<int>(mesh.vertices.size());
            const int below = here - (sides + 1);
            mesh.vertices.push_back({spin(point.position), spin(point.normal), {u, point.v}});
            if (side > 0 && below > 0) add_cell(mesh, below - 1, below, here, here - 1);
        }
    }
    return mesh;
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
    Mesh panel;
    for (const glm::vec2 at : {glm::vec2{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
        panel.vertices.push_back({corner + at.x * right + at.y * up, normal, at * tiles});
    }
    add_cell(panel, 0, 1, 2, 3);
    return panel;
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
    const auto index = [](int ring, int side) { return ring % rings * sides + side % sides; };
    Mesh knot;
    for (int ring = 0; ring < rings; ++ring) {
        // Twice round the z axis while three times round a circle of radius 2.
        const glm::vec2 wide = on_circle(2 * ring, rings);
        const glm::vec2 tight = on_circle(3 * ring, rings);
        const float reach = 2 + tight.x;
        const glm::vec3 center = 0.25f * glm::vec3{reach * wide, tight.y};
        const glm::vec3 tangent = glm::normalize(
            glm::vec3{2 * reach * glm::vec2{-wide.y, wide.x} - 3 * tight.y * wide, 3 * tight.x});
        const glm::vec3 sideways = glm::normalize(glm::cross(tangent, {0, 0, 1}));
        const glm::vec3 upward = glm::cross(sideways, tangent);
        for (int side = 0; side < sides; ++side) {
            const glm::vec2 around = 0.14f * on_circle(side, sides);
            knot.vertices.push_back({center + upward * around.x + sideways * around.y});
            add_cell(knot, index(ring, side), index(ring, side + 1), index(ring + 1, side + 1),
                     index(ring + 1, side));
        }
    }
    return with_summed_normals(knot);
}

Mesh terrain_mesh(const Terrain& terrain, float texture_repeats) {
    Mesh mesh{.indices = terrain.triangles()};
    for (const Terrain::Vertex& vertex : terrain.vertices()) {
        mesh.vertices.push_back({.position = vertex.position, .uv = vertex.uv * texture_repeats});
    }
    return with_summed_normals(mesh);
}

Mesh moved(Mesh mesh, const glm::vec3& offset) {
    for (auto& vertex : mesh.vertices) vertex.position += offset;
    return mesh;
}

Mesh joined(std::initializer_list<Mesh> meshes) {
    Mesh all;
    for (const Mesh& mesh : meshes) all.append(mesh);
    return all;
}

Mesh with_summed_normals(Mesh mesh) {
    for (auto& vertex : mesh.vertices) vertex.normal = glm::vec3{0};
    for (std::size_t first = 0; first + 2 < mesh.indices.size(); first += 3) {
        auto& a = mesh.vertices[mesh.indices[first]];
        auto& b = mesh.vertices[mesh.indices[first + 1]];
        auto& c = mesh.vertices[mesh.indices[first + 2]];
        const glm::vec3 normal = glm::cross(b.position - a.position, c.position - b.position);
        for (auto* corner : {&a, &b, &c}) corner->normal += normal;
    }
    for (auto& vertex : mesh.vertices) {
        if (vertex.normal != glm::vec3{0}) vertex.normal = glm::normalize(vertex.normal);
    }
    return mesh;
}

Mesh faceted(const Mesh& mesh) {
    Mesh apart;
    for (const std::uint32_t index : mesh.indices) {
        apart.indices.push_back(static_cast<std::uint32_t>(apart.vertices.size()));
        apart.vertices.push_back(mesh.vertices[index]);
    }
    return with_summed_normals(apart);
}

std::vector<std::uint32_t> edge_indices(const Mesh& mesh) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (std::size_t corner = 0; corner < mesh.indices.size(); ++corner) {
        const std::size_t next = corner % 3 == 2 ? corner - 2 : corner + 1;
        edges.emplace_back(std::minmax(mesh.indices[corner], mesh.indices[next]));
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());

    std::vector<std::uint32_t> indices;
    for (const auto& [from, to] : edges) indices.insert(indices.end(), {from, to});
    return indices;
}

}  // namespace rastrum::kit
