#pragma once

#include <optional>

#include "kit/game/bounds.hpp"

namespace rastrum::kit {

struct Ray {
    glm::vec3 origin{0};
    glm::vec3 direction{0, 0, -1};  ///< of unit length

    /// The same ray in the space of an object whose model matrix does not scale.
    [[nodiscard]] Ray relative_to(const glm::mat4& model) const;
};

/// From the near plane through the center of a pixel, counted from the top left.
[[nodiscard]] Ray ray_through_pixel(glm::ivec2 pixel, glm::ivec2 canvas, const glm::mat4& view,
                                    const glm::mat4& projection);

/// How far along the ray it enters the box, which may be flat; 0 if it starts inside.
[[nodiscard]] std::optional<float> hit_box(const Ray& ray, const OrientedBox& box);

/// How far along the ray it meets the triangle, from either side.
[[nodiscard]] std::optional<float> hit_triangle(const Ray& ray, const glm::vec3& a,
                                                const glm::vec3& b, const glm::vec3& c);

}  // namespace rastrum::kit
