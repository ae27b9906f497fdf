#include "kit/game/cameras.hpp"

#include <rastrum/quaternions.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::kit {

void Lens::set_planes(float near, float far) {
    if (!(near > 0 && far > near)) return;
    near_ = near;
    far_ = far;
}

glm::mat4 Lens::projection(float aspect) const {
    return perspective(field_of_view, aspect, near_, far_);
}

Camera Camera::looking(const glm::vec3& eye, const glm::vec3& target) {
    Camera camera{.position = eye};
    camera.look_at(target);
    return camera;
}

void Camera::look_at(const glm::vec3& target) {
    if (target == position) return;
    direction = glm::normalize(target - position);
    // Straight up or down there is no horizon to go by, so left stays as it was.
    const glm::vec3 level = glm::cross(glm::vec3{0, 1, 0}, direction);
    if (glm::length(level) > 0) left = glm::normalize(level);
    up = glm::cross(direction, left);
}

glm::mat4 Camera::view() const {
    // The inverse of a rotation is its transpose.
    return glm::mat4{glm::transpose(glm::mat3{matrix()})} * translation(-position);
}

glm::mat4 Camera::matrix() const {
    const glm::vec3 right = glm::normalize(glm::cross(direction, up));
    return {{right, 0}, {glm::cross(right, direction), 0}, {-direction, 0}, {position, 1}};
}

void FreeCamera::turn(const glm::vec3& axis, float angle) {
    const glm::quat turned = axis_angle(axis, angle);
    direction = glm::normalize(turned * direction);
    up = glm::normalize(turned * up);
    left = glm::normalize(turned * left);
}

void FreeCamera::advance(float seconds) {
    position += velocity * seconds;
    pitch(angular_velocity.x * seconds);
    yaw(angular_velocity.y * seconds);
    roll(angular_velocity.z * seconds);
}

PivotCamera::PivotCamera(const glm::vec3& eye, const glm::vec3& center, float min_distance,
                         float max_distance)
    : Camera(looking(eye, center)),
      center_(center),
      min_distance_(min_distance),
      max_distance_(max_distance) {}

float PivotCamera::distance() const { return glm::distance(position, center_); }

void PivotCamera::set_distance(float distance) {
    // Turning rounds the distance, which must not decide whether a step reaches a limit.
    const float slack = distance * 1e-4f;
    if (distance + slack >= min_distance_ && distance - slack <= max_distance_) {
        position = center_ - distance * direction;
    }
}

void PivotCamera::yaw(float angle) {
    const glm::quat turned = axis_angle({0, 1, 0}, angle);
    position = center_ + turned * (position - center_);
    direction = glm::normalize(center_ - position);
    up = glm::normalize(turned * up);
    left = glm::normalize(glm::cross(up, direction));
}

void PivotCamera::pitch(float angle) {
    position = center_ + axis_angle(left, angle) * (position - center_);
    direction = glm::normalize(center_ - position);
    up = glm::normalize(glm::cross(direction, left));
    left = glm::cross(up, direction);
}

}  // namespace rastrum::kit
