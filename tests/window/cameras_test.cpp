#include <rastrum/window/cameras.hpp>

#include "helpers/near.hpp"

namespace rastrum::window {
namespace {

using test::Near;
using Kind = Event::Kind;

Input input_of(float seconds, std::initializer_list<Event> events) {
    Input input;
    input.begin_frame(seconds);
    for (const Event& event : events) input.add(event);
    return input;
}

Input dragged(glm::vec2 movement, Button button = Button::left) {
    return input_of(0, {{.kind = Kind::mouse_down, .button = button},
                        {.kind = Kind::mouse_move, .movement = movement}});
}

glm::vec3 seen_by(const auto& camera, glm::vec3 point) {
    return camera.view() * glm::vec4{point, 1};
}

TEST_CASE("a key is pressed in one frame, and held until it goes up") {
    Input input = input_of(0, {{.key = Key::a}, {.key = Key::d}, {Kind::key_up, 0, Key::d}});
    CHECK(input.pressed(Key::a));
    CHECK(input.pressed(Key::d));
    CHECK(input.axis(Key::a, Key::d) == -1);

    input.begin_frame(0);
    input.add({.key = Key::a, .repeated = true});
    CHECK_FALSE(input.pressed(Key::a));
    CHECK(input.held(Key::a));
    input.add({.kind = Kind::key_up, .key = Key::a});
    CHECK_FALSE(input.any_key_held());
}

TEST_CASE("a drag is the movement of one frame while its button is down") {
    const Event move{.kind = Kind::mouse_move, .position = {7, 8}, .movement = {1, 2}};
    const Event down{.kind = Kind::mouse_down, .button = Button::right};
    Input input = input_of(0, {move, down, move, move});
    CHECK(input.drag(Button::right) == glm::vec2{2, 4});
    CHECK(input.drag() == glm::vec2{0, 0});
    CHECK(input.clicked(Button::right));
    CHECK_FALSE(input.clicked());

    input.begin_frame(0);
    CHECK(input.drag(Button::right) == glm::vec2{0, 0});
    CHECK(input.held(Button::right));
    CHECK(input.mouse() == glm::vec2{7, 8});
}

TEST_CASE("an orbit camera turns, zooms and slides so that the world follows the mouse") {
    OrbitCamera camera{.distance = 10, .elevation = 0, .azimuth = 0};
    camera.steer(dragged({300, 0}));
    CHECK(camera.eye() == Near{{-10, 0, 0}});
    camera.steer(input_of(1, {{.key = Key::left}, {.kind = Kind::wheel, .wheel = 1}}));
    CHECK(camera.eye() == Near{{0, 0, 8.8f}});
    camera.steer(dragged({100, 200}, Button::right));
    CHECK(seen_by(camera, {0, 0, 0}) == Near{{0.88f, -1.76f, -8.8f}});
    camera.steer(dragged({0, 5000}));
    CHECK(camera.elevation == 89);
}

TEST_CASE("an orbit camera sees from straight above") {
    const OrbitCamera camera{.distance = 2, .elevation = 90, .azimuth = 0};
    CHECK(seen_by(camera, {1, 0, -3}) == Near{{1, 3, -2}});
}

TEST_CASE("a fly camera moves along its own axes, and rises along the world's") {
    FlyCamera camera{.position = {0, 0, 0}, .speed = 10};
    camera.look_at({-4, 3, 0});
    CHECK(camera.direction() == Near{{-0.8f, 0.6f, 0}});
    CHECK(seen_by(camera, {-4, 3, -1}) == Near{{1, 0, -5}});
    camera.steer(input_of(0.5f, {{.key = Key::w}, {.key = Key::d}}));
    CHECK(camera.position == Near{{-4, 3, -5}});
    camera.steer(input_of(0.1f, {{.key = Key::e}, {.key = Key::shift}}));
    CHECK(camera.position == Near{{-4, 7, -5}});

    camera.steer(dragged({300, 5000}));
    CHECK(camera.direction() == Near{{0, -1, 0}});
    CHECK(camera.yaw == doctest::Approx(0));
}

}  // namespace
}  // namespace rastrum::window
