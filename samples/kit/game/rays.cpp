#include "kit/game/rays.hpp"

#include <algorithm>
#include <glm/matrix.hpp>

namespace rastrum::kit {

Ray Ray::relative_to(const glm::mat4& model) const {
    const glm::mat4 to_object = glm::inverse(model);
    return {to_object * glm::vec4{origin, 1}, to_object * glm::vec4{direction, 0}};
}

Ray ray_through_pixel(glm::ivec2 pixel, glm::ivec2 canvas, const glm::mat4& view,
                      const glm::mat4& projection) {
    const glm::vec2 from_top_left = (glm::vec2{pixel} + 0.5f) / glm::vec2{canvas};
    const glm::mat4 clip_to_eye = glm::inverse(projection);
    const auto unproject = [&](float ndc_depth) {
        const glm::vec4 ndc{2 * from_top_left.x - 1, 1 - 2 * from_top_left.y, ndc_depth, 1};
        const glm::vec4 eye = clip_to_eye * ndc;
        return glm::vec3{eye} / eye.w;
    };
    const glm::vec3 near = unproject(-1);
    const Ray in_eye_space{near, glm::normalize(unproject(1) - near)};
    return in_eye_space.relative_to(view);
}

std::optional<float> hit_box(const Ray& ray, const OrientedBox& box) {
    const Ray local = ray.relative_to(box.model);
    // The box is where three slabs overlap, so the ray must be inside all three at once.
    float enters = 0;
    float leaves = std::numeric_limits<float>::infinity();
    for (int axis = 0; axis < 3; ++axis) {
        const float to_min = box.extent.min[axis] - local.origin[axis];
        const float to_max = box.extent.max[axis] - local.origin[axis];
        const float speed = local.direction[axis];
        if (speed == 0) {
            if (to_min > 0 || to_max < 0) return std::nullopt;
            continue;
        }
        enters = std::max(enters, std::min(to_min / speed, to_max / speed));
        leaves = std::min(leaves, std::max(to_min / speed, to_max / speed));
    }
    if (enters > leaves) return std::nullopt;
    return enters;
}

std::optional<float> hit_triangle(const Ray& ray, const glm::vec3& a, const glm::vec3& b,
                                  const glm::vec3& c) {
    // Solve origin + distance * direction = a + u * (b - a) + v * (c - a) by Cramer's rule.
    const glm::vec3 normal = glm::cross(b - a, c - a);
    const float determinant = -glm::dot(ray.direction, normal);
    if (determinant == 0) return std::nullopt;
    const glm::vec3 moment = glm::cross(ray.origin - a, ray.direction);
    const float u = glm::dot(c - a, moment) / determinant;
    const float v = -glm::dot(b - a, moment) / determinant;
    const float distance = glm::dot(ray.origin - a, normal) / determinant;
    if (u < 0 || v < 0 || u + v > 1 || distance < 0) return std::nullopt;
    return distance;
}

}  // namespace rastrum::kit
