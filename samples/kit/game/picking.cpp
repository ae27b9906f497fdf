#include "kit/game/picking.hpp"

#include <rastrum/shaders/solid_color.hpp>

namespace rastrum::kit {
namespace {

std::optional<float> hit_prop(const Ray& ray, const Prop& prop) {
    std::optional<float> nearest;
    for (const Prop::Part& part : prop.parts()) {
        const Mesh& mesh = part.mesh;
        const auto corner = [&](std::size_t i) { return mesh.vertices[mesh.indices[i]].position; };
        for (std::size_t first = 0; first + 2 < mesh.indices.size(); first += 3) {
            const auto hit = hit_triangle(ray, corner(first), corner(first + 1), corner(first + 2));
            if (hit && (!nearest || *hit < *nearest)) nearest = hit;
        }
    }
    return nearest;
}

}  // namespace

Rgba8 id_color(int id) {
    // Odd factors keep the colors apart modulo 256, and large ones let the eye tell them apart.
    const auto channel = [&](int factor) { return static_cast<std::uint8_t>(factor * id); };
    return {channel(53), channel(97), channel(193), 255};
}

void draw_id_colors(const Framebuffer& frame, const Stage& stage, const Camera& camera,
                    const Lens& lens) {
    const StageView view(frame, camera, LightRig{}, lens);
    for (const StageObject& object : stage) {
        const Rgba8 color = id_color(object.id);
        const shaders::SolidColor paint{glm::vec4(color.r, color.g, color.b, color.a) / 255.f};
        for (const Prop::Part& part : object.prop->parts()) {
            frame.draw(shaders::PositionOnly{view.to_clip(object.model)}, paint,
                       part.buffers.vertices, part.buffers.indices,
                       view.state(object.prop->name()));
        }
    }
}

std::optional<int> pick_by_color(const Framebuffer& ids, const Stage& stage, glm::ivec2 pixel) {
    const Rgba8 color = ids.read_pixel(pixel.x, ids.height() - 1 - pixel.y);
    for (const StageObject& object : stage) {
        if (id_color(object.id) == color) return object.id;
    }
    return std::nullopt;
}

std::optional<Pick> pick_by_ray(const Stage& stage, const Ray& ray, RayTest test, float length) {
    std::optional<Pick> nearest;
    for (const StageObject& object : stage) {
        // What misses the box misses every triangle in it.
        std::optional<float> hit = hit_box(ray, object.box());
        if (hit && test == RayTest::triangles) {
            hit = hit_prop(ray.relative_to(object.model), *object.prop);
        }
        if (hit && *hit < (nearest ? nearest->distance : length)) nearest = {object.id, *hit};
    }
    return nearest;
}

}  // namespace rastrum::kit
