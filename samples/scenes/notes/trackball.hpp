#pragma once

#include <rastrum/glsl.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::scenes::notes {

/// A view of the origin that the mouse turns, as if it rolled a ball that fills the canvas.
class Trackball {
public:
    Trackball(const glm::vec3& toward_eye, float distance)
        : axes_(glsl::transpose(glm::mat3{look_at(toward_eye)})), distance_(distance) {}

    [[nodiscard]] glm::mat4 view() const {
        return translation({0, 0, -distance_}) * glm::mat4{glsl::transpose(axes_)};
    }

    /// Between two points of the canvas, each from -1 to 1 with y up.
    void drag(glm::vec2 from, glm::vec2 to) {
        const glm::vec3 grabbed = ray_through(from);
        const glm::vec3 between = grabbed + ray_through(to);
        if (glsl::length(between) < 1e-3f) return;  // Opposite rays have no shortest rotation.

        // Two reflections make the shortest rotation that takes the new ray to the grabbed one.
        for (int axis = 0; axis < 3; ++axis) {
            axes_[axis] =
                glsl::reflect(glsl::reflect(axes_[axis], glsl::normalize(between)), grabbed);
        }
    }

private:
    /// From the ball's center to its surface under a point, or to its rim; in world space.
    [[nodiscard]] glm::vec3 ray_through(glm::vec2 point) const {
        const float height = glsl::sqrt(glsl::max(1 - glsl::dot(point, point), 0.f));
        return glsl::normalize(axes_ * glm::vec3{point, height});
    }

    glm::mat3 axes_;  ///< its columns are the eye's x, y and z in world space
    float distance_;
};

}  // namespace rastrum::scenes::notes
