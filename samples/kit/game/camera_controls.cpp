#include "kit/game/camera_controls.hpp"

#include <glm/trigonometric.hpp>

namespace rastrum::kit {
namespace {

constexpr float distance_per_key = 10;
constexpr float degrees_per_key = 4.5f;
constexpr float distance_per_drag = 21;                 ///< across the whole canvas
constexpr float degrees_per_drag = glm::degrees(1.4f);  ///< likewise

/// What both kinds of camera do alike.
template <class CameraType>
void turn_or_drag(CameraType& camera, const Event& event, glm::ivec2 canvas) {
    const glm::vec2 drag = event.dragged() ? event.movement / glm::vec2{canvas} : glm::vec2{0};
    if (!event.shift) {
        if (drag.y != 0) camera.move_back(distance_per_drag * drag.y);
        return;
    }
    const glm::vec2 keys{event.axis(Key::right, Key::left),
                         event.axis(Key::up, Key::down) + event.axis(Key::w, Key::s)};
    const glm::vec2 turn = degrees_per_key * keys + degrees_per_drag * drag;
    if (turn.x != 0) camera.yaw(turn.x);
    if (turn.y != 0) camera.pitch(turn.y);
}

std::vector<Control> with_turning_controls(std::vector<Control> controls) {
    controls.push_back({"Drag", "move ahead or back"});
    controls.push_back({"Shift + arrows or drag", "yaw and pitch"});
    return controls;
}

}  // namespace

bool steer(FreeCamera& camera, const Event& event, glm::ivec2 canvas) {
    const Camera before = camera;
    turn_or_drag(camera, event, canvas);
    const float sideways = event.axis(Key::a, Key::d);
    if (!event.shift) {
        camera.position += distance_per_key *
                           glm::vec3{sideways + event.axis(Key::left, Key::right),
                                     event.axis(Key::s, Key::w), event.axis(Key::up, Key::down)};
    } else if (sideways != 0) {
        camera.roll(degrees_per_key * sideways);
    }
    return camera != before;
}

bool steer(PivotCamera& camera, const Event& event, glm::ivec2 canvas) {
    const Camera before = camera;
    turn_or_drag(camera, event, canvas);
    const float steps = (event.shift ? 0 : event.axis(Key::up, Key::down)) - event.wheel;
    if (steps != 0) camera.move_back(distance_per_key * steps);
    return camera != before;
}

std::vector<Control> free_camera_controls(std::vector<Control> own) {
    own.push_back({"Arrows, A, D", "move along the ground"});
    own.push_back({"W, S", "rise and sink"});
    own.push_back({"Shift + A, D", "roll"});
    return with_turning_controls(std::move(own));
}

std::vector<Control> pivot_camera_controls(std::vector<Control> own) {
    own.push_back({"Up, Down, wheel", "move closer and farther"});
    return with_turning_controls(std::move(own));
}

}  // namespace rastrum::kit
