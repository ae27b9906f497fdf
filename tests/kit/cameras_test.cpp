#include <rastrum/transforms.hpp>

#include "helpers/near.hpp"
#include "kit/game/cameras.hpp"

namespace rastrum::kit {
using test::Near;

TEST_CASE("the view matrix puts the target straight ahead, and the camera matrix undoes it") {
    const Camera camera = Camera::looking({3, 4, 0}, {0, 0, 0});
    CHECK(glm::vec3(camera.view() * glm::vec4(0, 0, 0, 1)) == Near{{0, 0, -5}});
    CHECK(glm::vec3(camera.view() * glm::vec4(3, 4, -1, 1)) == Near{{1, 0, 0}});
    CHECK(glm::vec3(camera.matrix() * glm::vec4(0, 0, -5, 1)) == Near{{0, 0, 0}});
}

TEST_CASE("looking at the eye changes nothing, and looking straight down keeps left") {
    Camera camera{.position = {1, 2, 3}};
    camera.look_at({1, 2, 3});
    CHECK(camera == Camera{.position = {1, 2, 3}});
    camera.look_at({1, 0, 3});
    CHECK(camera.left == Near{{1, 0, 0}});
    CHECK(camera.up == Near{{0, 0, 1}});
}

TEST_CASE("a lens ignores settings that give no projection") {
    Lens lens;
    lens.set_planes(1, 3);
    lens.set_planes(0, 10);
    CHECK(lens.projection(2) == perspective(55, 2, 1, 3));
}

TEST_CASE("positive angles turn a free camera left, down and to the right") {
    FreeCamera yawed;
    yawed.yaw(90);
    CHECK(yawed.direction == Near{Camera{}.left});
    FreeCamera pitched;
    pitched.pitch(90);
    CHECK(pitched.direction == Near{{0, -1, 0}});
    FreeCamera rolled;
    rolled.roll(90);
    CHECK(rolled.up == Near{-Camera{}.left});
}

TEST_CASE("a free camera follows its velocities") {
    FreeCamera camera;
    camera.velocity = {2, 0, 0};
    camera.angular_velocity = {0, 180, 0};
    camera.advance(0.5f);
    camera.move_back(3);
    CHECK(camera.position == Near{{-2, 0, 0}});
}

TEST_CASE("a pivot camera circles its center") {
    PivotCamera camera({0, 20, -100}, {0, 20, 0}, 60, 300);
    camera.move_back(140);
    camera.pitch(28);
    camera.yaw(180);
    CHECK(camera.position == Near{{0, 132.67f, 211.91f}, 0.01f});
    CHECK(glm::vec3(camera.view() * glm::vec4(0, 20, 0, 1)) == Near{{0, 0, -240}, 0.001f});
    CHECK(camera.left == Near{{-1, 0, 0}});
}

TEST_CASE("a pivot camera reaches its limits and refuses a move past them whole") {
    PivotCamera camera({0, 0, -100}, {0, 0, 0}, 60, 300);
    camera.yaw(33);
    camera.move_back(-41);
    camera.move_back(201);
    CHECK(camera.distance() == doctest::Approx(100));
    camera.move_back(-40);
    CHECK(camera.distance() == doctest::Approx(60));
}

TEST_CASE("a pivot camera passes over the pole") {
    PivotCamera camera({0, 0, -100}, {0, 0, 0}, 60, 300);
    camera.pitch(90);
    camera.pitch(90);
    CHECK(camera.position == Near{{0, 0, 100}, 0.001f});
    CHECK(camera.up == Near{{0, -1, 0}});
}

}  // namespace rastrum::kit
