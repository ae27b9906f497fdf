#include "rastrum/transforms.hpp"

#include "rastrum/glsl.hpp"

namespace rastrum {
namespace {

/// (cosine, sine), exact at every right angle.
glm::vec2 direction_at(float degrees) {
    const float right_angles = glsl::floor(degrees / 90 + 0.5f);
    const float rest = glsl::radians(degrees - 90 * right_angles);
    const float quadrant = glsl::mod(right_angles, 4);
    glm::vec2 direction{glsl::cos(rest), glsl::sin(rest)};
    if (quadrant == 1 || quadrant == 3) direction = {-direction.y, direction.x};
    return quadrant >= 2 ? -direction : direction;
}

}  // namespace

glm::mat4 translation(const glm::vec3& offset) {
    glm::mat4 matrix(1);
    matrix[3] = {offset, 1};
    return matrix;
}

glm::mat4 scaling(const glm::vec3& factors) {
    glm::mat4 matrix(1);
    for (int axis = 0; axis < 3; ++axis) matrix[axis][axis] = factors[axis];
    return matrix;
}

glm::mat4 scaling(float factor) { return scaling(glm::vec3(factor)); }

glm::mat4 rotation(float angle, const glm::vec3& axis) {
    const glm::vec2 turn = direction_at(angle);
    const glm::vec3 unit = axis / glsl::length(axis);
    glm::mat3 matrix(1);
    // Each basis vector keeps its part along the axis, and the rest of it turns.
    for (int i = 0; i < 3; ++i) {
        const glm::vec3 along = unit * unit[i];
        matrix[i] = along + (matrix[i] - along) * turn.x + glsl::cross(unit, matrix[i]) * turn.y;
    }
    return matrix;
}

glm::mat4 rotation_x(float angle) { return rotation(angle, {1, 0, 0}); }
glm::mat4 rotation_y(float angle) { return rotation(angle, {0, 1, 0}); }
glm::mat4 rotation_z(float angle) { return rotation(angle, {0, 0, 1}); }

glm::mat4 look_at(const glm::vec3& eye, const glm::vec3& center, const glm::vec3& up) {
    const glm::vec3 back = glsl::normalize(eye - center);
    const glm::vec3 right = glsl::normalize(glsl::cross(up, back));
    const glm::mat3 axes{right, glsl::cross(back, right), back};
    return glm::mat4(glsl::transpose(axes)) * translation(-eye);
}

glm::mat4 perspective(float field_of_view, float aspect, float near, float far) {
    const glm::vec2 half_angle = direction_at(field_of_view / 2);
    const float cotangent = half_angle.x / half_angle.y;
    glm::mat4 matrix = frustum(-near, near, -near, near, near, far);
    matrix[0][0] = cotangent / aspect;
    matrix[1][1] = cotangent;
    return matrix;
}

glm::mat4 frustum(float left, float right, float bottom, float top, float near, float far) {
    const glm::vec3 size{right - left, top - bottom, far - near};
    return {{2 * near / size.x, 0, 0, 0},
            {0, 2 * near / size.y, 0, 0},
            {(right + left) / size.x, (top + bottom) / size.y, -(far + near) / size.z, -1},
            {0, 0, -2 * near * far / size.z, 0}};
}

glm::mat4 orthographic(float left, float right, float bottom, float top, float near, float far) {
    const glm::vec3 size{right - left, top - bottom, far - near};
    glm::mat4 matrix = scaling(glm::vec3(2, 2, -2) / size);
    matrix[3] = {-glm::vec3(right + left, top + bottom, far + near) / size, 1};
    return matrix;
}

glm::mat3 normal_matrix(const glm::mat4& model) {
    const glm::mat3 m(model);
    const glm::mat3 cofactors{glsl::cross(m[1], m[2]), glsl::cross(m[2], m[0]),
                              glsl::cross(m[0], m[1])};
    return cofactors / glsl::dot(m[0], cofactors[0]);
}

}  // namespace rastrum
