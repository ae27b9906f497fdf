#include "scenes/notes/trackball.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

using scenes::notes::Trackball;

TEST_CASE("a drag turns the trackball's axes as it does those of the course's own page") {
    Trackball trackball{{2, 2, 5}, 6};
    trackball.drag(glm::vec2{-100, -20} / 300.f, glm::vec2{180, 60} / 300.f);
    const glm::mat4 rows = glsl::transpose(trackball.view());
    CHECK(glsl::distance(rows[0], glm::vec4{0.814703f, 0.190822f, 0.547582f, 0}) < 1e-5f);
    CHECK(glsl::distance(rows[1], glm::vec4{-0.191498f, 0.979863f, -0.056549f, 0}) < 1e-5f);
    CHECK(glsl::distance(rows[2], glm::vec4{-0.547345f, -0.058791f, 0.834839f, -6}) < 1e-5f);
}

TEST_CASE("a drag from rim to opposite rim leaves the trackball as it is") {
    Trackball trackball{{2, 2, 5}, 6};
    const glm::mat4 before = trackball.view();
    trackball.drag({-2, 0}, {3, 0});
    CHECK(trackball.view() == before);
}

TEST_CASE("minutes of dragging leave the trackball a rotation") {
    Trackball trackball{{2, 2, 5}, 6};
    for (int lap = 0; lap < 10'000; ++lap) {
        trackball.drag({0, 0}, {0.5f, 0.1f});
        trackball.drag({0.5f, 0.1f}, {-0.2f, 0.7f});
    }
    const glm::mat3 axes{trackball.view()};
    const glm::mat3 products = axes * glsl::transpose(axes);
    for (int axis = 0; axis < 3; ++axis) {
        CHECK(glsl::distance(products[axis], glm::mat3{1}[axis]) < 2e-3f);
    }
}

}  // namespace
}  // namespace rastrum::test
