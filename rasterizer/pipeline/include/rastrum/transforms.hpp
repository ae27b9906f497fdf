#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

/// The usual matrices, for column vectors, with angles in degrees. glm's own call the C library's
/// sin and tan, whose last bit varies between systems; these give the same bits everywhere.
namespace rastrum {

[[nodiscard]] glm::mat4 translation(const glm::vec3& offset);
[[nodiscard]] glm::mat4 scaling(const glm::vec3& factors);
[[nodiscard]] glm::mat4 scaling(float factor);

/// Counterclockwise, seen from the tip of the axis, which need not be of unit length.
[[nodiscard]] glm::mat4 rotation(float angle, const glm::vec3& axis);
[[nodiscard]] glm::mat4 rotation_x(float angle);
[[nodiscard]] glm::mat4 rotation_y(float angle);
[[nodiscard]] glm::mat4 rotation_z(float angle);

[[nodiscard]] glm::mat4 look_at(const glm::vec3& eye, const glm::vec3& center = {0, 0, 0},
                                const glm::vec3& up = {0, 1, 0});

/// `field_of_view` is vertical, and `aspect` is width over height.
[[nodiscard]] glm::mat4 perspective(float field_of_view, float aspect, float near, float far);
[[nodiscard]] glm::mat4 frustum(float left, float right, float bottom, float top, float near,
                                float far);
[[nodiscard]] glm::mat4 orthographic(float left, float right, float bottom, float top, float near,
                                     float far);

/// The inverse transpose of the upper 3x3, which keeps normals perpendicular to their surface.
[[nodiscard]] glm::mat3 normal_matrix(const glm::mat4& model);

}  // namespace rastrum
