#include "scenes/showcase/sculpture.hpp"

#include <numbers>

#include "kit/basic_meshes.hpp"
#include "kit/noise.hpp"
#include "kit/solids.hpp"

namespace rastrum::scenes::showcase {
namespace {

using namespace glsl;

constexpr float full_turn = 2 * std::numbers::pi_v<float>;

/// Twice around a ring and three times through it, standing on two of its lobes.
glm::vec3 trefoil(float angle) {
    const float radius = 0.95f + 0.42f * cos(3 * angle);
    return {radius * sin(2 * angle), radius * cos(2 * angle), 0.45f * sin(3 * angle)};
}

kit::Mesh knot_mesh(int segments, int sides) {
    constexpr float thickness = 0.27f;
    const kit::Grid tube{.rows = segments,
                         .columns = sides,
                         .corners = {{{0, 0}, {0, 1}, {1, 1}, {0, 0}, {1, 1}, {1, 0}}},
                         .closed = true};
    return kit::grid_mesh(tube, [&](int segment, int side) {
        const float along = full_turn * static_cast<float>(segment) / static_cast<float>(segments);
        const float around = full_turn * static_cast<float>(side) / static_cast<float>(sides);
        const glm::vec3 tangent = normalize(trefoil(along + 0.01f) - trefoil(along - 0.01f));
        const glm::vec3 right = normalize(cross(tangent, glm::vec3{0, 0, 1}));
        const glm::vec3 normal = cos(around) * right + sin(around) * cross(tangent, right);
        return kit::Mesh::Vertex{trefoil(along) + thickness * normal, normal};
    });
}

Piece knot_piece(const Device& device, const Material& material) {
    const kit::Mesh fine = knot_mesh(220, 28);
    float lowest = 0;
    for (const auto& vertex : fine.vertices) lowest = min(lowest, vertex.position.y);
    const glm::vec3 center{0, -lowest, 0};
    const glm::mat4 model = translation(center) * rotation_y(-22);
    return {material, center, kit::upload(device, kit::transformed(fine, model)),
            kit::upload(device, kit::transformed(knot_mesh(54, 8), model))};
}

Piece ball_piece(const Device& device, glm::vec2 place, float radius, const Material& material) {
    const glm::vec3 center{place.x, radius, place.y};
    const auto ball = [&](float divisions) {
        return kit::upload(device, kit::transformed(kit::sphere_mesh(static_cast<int>(divisions)),
                                                    translation(center) * scaling(radius)));
    };
    return {material, center, ball(20 + 50 * radius), ball(8 + 10 * radius)};
}

}  // namespace

std::vector<Piece> sculpture(const Device& device) {
    const Material gold{.color = {1, 0.66f, 0.22f}, .metallic = 1, .roughness = 0.2f};
    const Material chrome{.color = {0.9f, 0.92f, 0.95f}, .metallic = 1, .roughness = 0.09f};
    const Material copper{.color = {0.95f, 0.5f, 0.36f}, .metallic = 1, .roughness = 0.42f};
    const Material lacquer{.color = {0.6f, 0.015f, 0.02f}, .roughness = 0.15f};
    const Material jade{.color = {0.01f, 0.3f, 0.3f}, .roughness = 0.15f};
    const Material porcelain{.color = {0.85f, 0.83f, 0.8f}, .roughness = 0.25f};
    const Material lantern{.color = {1, 0.45f, 0.14f}, .glow = 7};
    return {knot_piece(device, gold),
            ball_piece(device, {-2.75f, 0.2f}, 0.78f, chrome),
            ball_piece(device, {1.75f, 1.5f}, 0.48f, lacquer),
            ball_piece(device, {-1.25f, 2.3f}, 0.33f, porcelain),
            ball_piece(device, {4.1f, -0.3f}, 0.36f, copper),
            ball_piece(device, {-5.6f, -2.4f}, 0.42f, jade),
            ball_piece(device, {0.78f, 2.7f}, 0.12f, lantern),
            ball_piece(device, {-2.9f, 2.1f}, 0.09f, lantern)};
}

kit::Mesh hills_mesh(float radius, float height, float haze) {
    constexpr std::uint32_t steps = 720;
    const auto seed = static_cast<std::uint32_t>(radius);
    kit::Mesh hills;
    for (std::uint32_t step = 0; step < steps; ++step) {
        const glm::vec2 around{static_cast<float>(step) / steps, 0};
        const float peak = height * (kit::fractal_noise(around, 26, seed) +
                                     0.12f * kit::fractal_noise(around, 180, seed) - 0.3f);
        const glm::vec2 place = radius * kit::solids::on_circle(360 * around.x);
        // Mist lies at the foot.
        hills.vertices.push_back(
            {.position = {place.x, 0, place.y}, .color = glm::vec4{haze + 0.22f}});
        hills.vertices.push_back({.position = {place.x, max(peak, 0.f), place.y},
                                  .color = glm::vec4{haze + 0.22f * (1 - 1.4f * peak / height)}});
        const std::uint32_t here = 2 * step;
        const std::uint32_t next = 2 * ((step + 1) % steps);
        hills.indices.insert(hills.indices.end(), {here, next, here + 1, here + 1, next, next + 1});
    }
    return hills;
}

}  // namespace rastrum::scenes::showcase
