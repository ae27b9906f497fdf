#pragma once

#include <glm/gtc/quaternion.hpp>

/// glm's angleAxis and slerp call the C library, whose last bit varies; these do not.
namespace rastrum {

/// A counterclockwise rotation by `angle` degrees about a unit axis.
[[nodiscard]] glm::quat axis_angle(const glm::vec3& axis, float angle);

/// Turns from one rotation to another at a steady rate, the short way around.
[[nodiscard]] glm::quat spherical_mix(const glm::quat& from, glm::quat to, float fraction);

}  // namespace rastrum
