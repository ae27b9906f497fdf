#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

void check_close(const glm::mat4& ours, const glm::mat4& theirs) {
    for (int column = 0; column < 4; ++column) CHECK(ours[column] == about(theirs[column]));
}

TEST_CASE("the matrices agree with glm's, which take radians") {
    const glm::mat4 identity{1};
    const glm::vec3 vector{1, -2, 3};
    check_close(translation(vector), glm::translate(identity, vector));
    check_close(scaling(vector), glm::scale(identity, vector));
    for (const float angle : {-200.f, 10.f, 100.f, 725.f}) {
        check_close(rotation(angle, vector), glm::rotate(identity, glm::radians(angle), vector));
    }
    check_close(look_at(vector, {0, 1, 0}, {1, 1, 0}), glm::lookAt(vector, {0, 1, 0}, {1, 1, 0}));
    check_close(perspective(50, 1.5f, 0.5f, 9),
                glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 9.f));
    check_close(frustum(-1, 2, -3, 4, 5, 6), glm::frustum<float>(-1, 2, -3, 4, 5, 6));
    check_close(orthographic(-1, 2, -3, 4, 5, 6), glm::ortho<float>(-1, 2, -3, 4, 5, 6));
}

TEST_CASE("a rotation by a right angle is exact, and counterclockwise") {
    CHECK(rotation_z(90) * glm::vec4{1, 0, 0, 1} == glm::vec4{0, 1, 0, 1});
    CHECK(rotation_x(90) * glm::vec4{0, 1, 0, 1} == glm::vec4{0, 0, 1, 1});
    CHECK(rotation_y(-270) * glm::vec4{0, 0, 1, 1} == glm::vec4{1, 0, 0, 1});
}

TEST_CASE("the normal matrix keeps a normal perpendicular to its stretched surface") {
    const glm::mat4 model = rotation(40, {1, 2, 3}) * scaling({4, 1, 2});
    const glm::vec3 tangent{model * glm::vec4{1, -1, 0, 0}};
    CHECK(dot(normal_matrix(model) * glm::vec3{1, 1, 0}, tangent) == about(0));
    CHECK(normal_matrix(scaling({4, 1, 2})) * glm::vec3{1} == glm::vec3{0.25f, 1, 0.5f});
}

}  // namespace
}  // namespace rastrum::test
