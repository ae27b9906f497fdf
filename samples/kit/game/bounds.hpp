#pragma once

#include <glm/common.hpp>
#include <glm/mat4x4.hpp>
#include <limits>

namespace rastrum::kit {

/// The least and the greatest of each coordinate. Empty until a point is included.
struct Extent {
    glm::vec3 min{std::numeric_limits<float>::infinity()};
    glm::vec3 max{-std::numeric_limits<float>::infinity()};

    void include(const glm::vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }

    [[nodiscard]] glm::vec3 center() const { return min / 2.f + max / 2.f; }
};

/// An object's extent in its own space, placed by its model matrix, which must not scale.
struct OrientedBox {
    Extent extent;
    glm::mat4 model{1};
};

struct BoundingSphere {
    glm::vec3 center{0};
    float radius = 0;
};

/// For anything whose elements have a `position`.
[[nodiscard]] Extent extent_of(const auto& vertices) {
    Extent extent;
    for (const auto& vertex : vertices) extent.include(vertex.position);
    return extent;
}

/// Centered on the extent, and reaching the farthest vertex.
[[nodiscard]] BoundingSphere bounding_sphere_of(const auto& vertices) {
    BoundingSphere sphere{extent_of(vertices).center(), 0};
    for (const auto& vertex : vertices) {
        sphere.radius = glm::max(sphere.radius, glm::distance(sphere.center, vertex.position));
    }
    return sphere;
}

}  // namespace rastrum::kit
