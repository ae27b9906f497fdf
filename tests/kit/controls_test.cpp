#include "helpers/near.hpp"
#include "kit/game/camera_controls.hpp"
#include "kit/scene/script.hpp"

namespace rastrum::kit {
using test::Near;

namespace {

template <class CameraType> CameraType steered(CameraType camera, const Script& script) {
    for (const Event& event : script.events()) steer(camera, event, {1000, 500});
    return camera;
}

}  // namespace

TEST_CASE("keys fly a free camera") {
    Script script;
    script.press(Key::up, 10).press(Key::w, 3);
    script.shift().press(Key::left, 2).press(Key::d, 2).press(Key::down);
    const Camera camera = steered(FreeCamera{Camera::looking({0, 50, 300}, {0, 25, 151})}, script);
    CHECK(camera.position == Near{{0, 80, 200}});
    CHECK(camera.direction == Near{{-0.1681f, -0.2390f, -0.9564f}});
    CHECK(camera.up == Near{{0.1418f, 0.9542f, -0.2634f}});
}

TEST_CASE("a drag moves a camera back, or with Shift turns it") {
    const Script down = Script{}.drag({0, 0}, {77, 500});
    CHECK(steered(FreeCamera{}, down).position == Near{{0, 0, -21}});
    const PivotCamera orbit({0, 0, -100}, {0, 0, 0}, 60, 300);
    CHECK(steered(orbit, down).position == Near{{0, 0, -121}});
    CHECK(steered(orbit, Script{}.press(Key::up).press(Key::a)).position == Near{{0, 0, -90}});
    CHECK(steered(FreeCamera{}, Script{}.shift().drag({0, 0}, {1000, 0})).direction ==
          Near{{0.98545f, 0, 0.16997f}});
}

TEST_CASE("a camera turns by itself until the user moves it") {
    SteeredCamera camera(FreeCamera{}, [](double time) { return static_cast<float>(90 * time); });
    camera.handle({.time = 0.5, .key = Key::space}, {100, 100});
    CHECK(camera.at(1).direction == Near{{1, 0, 0}});
    camera.handle({.time = 1, .key = Key::w}, {100, 100});
    CHECK(camera.at(2).direction == Near{{1, 0, 0}});
    CHECK(camera.at(2).position == Near{{0, 10, 0}});
}

}  // namespace rastrum::kit
