#include <rastrum/window/cameras.hpp>

#include <algorithm>
#include <rastrum/glsl.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::window {
namespace {

constexpr float degrees_per_pixel = 0.3f;
constexpr float degrees_per_second = 90;

/// The turn that a drag and the arrows ask for, in degrees to the right and down.
glm::vec2 turn_in(const Input& input) {
    const glm::vec2 arrows{input.axis(Key::left, Key::right), input.axis(Key::up, Key::down)};
    return degrees_per_pixel * input.drag() + degrees_per_second * input.seconds() * arrows;
}

/// Its columns point right, up and back.
glm::mat3 camera_axes(float yaw, float pitch) { return rotation_y(yaw) * rotation_x(pitch); }

}  // namespace

glm::vec3 OrbitCamera::eye() const {
    return center + camera_axes(azimuth, -elevation) * glm::vec3{0, 0, distance};
}

glm::mat4 OrbitCamera::view() const {
    // Over a pole, y is no guide to what is up.
    const bool has_horizon = elevation > -90 && elevation < 90;
    return look_at(eye(), center,
                   has_horizon ? glm::vec3{0, 1, 0} : camera_axes(azimuth, -elevation)[1]);
}

void OrbitCamera::turn(glm::vec2 angles, float lowest, float highest) {
    azimuth -= angles.x;
    elevation = glm::clamp(elevation + angles.y, lowest, highest);
}

void OrbitCamera::steer(const Input& input) {
    constexpr float zoom_per_notch = 0.88f;
    constexpr float distances_per_pixel = 0.001f;
    if (const glm::vec2 angles = turn_in(input); angles != glm::vec2{0}) turn(angles);
    if (input.wheel() != 0) {
        distance = std::clamp(distance * glsl::pow(zoom_per_notch, input.wheel()), 1e-6f, 1e9f);
    }
    const glm::vec2 slide =
        distances_per_pixel * distance * (input.drag(Button::right) + input.drag(Button::middle));
    center += camera_axes(azimuth, -elevation) * glm::vec3{-slide.x, slide.y, 0};
}

std::vector<Control> OrbitCamera::controls() {
    return {{"Drag, arrows", "orbit"}, {"Right drag", "slide"}, {"Wheel", "zoom"}};
}

glm::vec3 FlyCamera::direction() const { return -camera_axes(yaw, pitch)[2]; }

glm::mat4 FlyCamera::view() const {
    return glm::mat4{glm::transpose(camera_axes(yaw, pitch))} * translation(-position);
}

void FlyCamera::look_at(const glm::vec3& target) {
    const glm::vec3 offset = target - position;
    const float along_ground = glm::length(glm::vec2{offset.x, offset.z});
    if (along_ground > 0) yaw = glsl::degrees(glsl::atan(-offset.x, -offset.z));
    if (target != position) pitch = glsl::degrees(glsl::atan(offset.y, along_ground));
}

void FlyCamera::steer(const Input& input) {
    constexpr float speed_per_notch = 1.25f;
    constexpr float hurry = 4;
    const glm::vec2 angles = turn_in(input);
    yaw -= angles.x;
    pitch = std::clamp(pitch - angles.y, -90.f, 90.f);
    if (input.wheel() != 0) {
        speed = std::clamp(speed * glsl::pow(speed_per_notch, input.wheel()), 1e-6f, 1e9f);
    }

    const glm::vec3 keys{input.axis(Key::a, Key::d), 0, input.axis(Key::w, Key::s)};
    const glm::vec3 way =
        camera_axes(yaw, pitch) * keys + glm::vec3{0, input.axis(Key::q, Key::e), 0};
    position += speed * (input.held(Key::shift) ? hurry : 1) * input.seconds() * way;
}

std::vector<Control> FlyCamera::controls() {
    return {{"Drag, arrows", "look around"},
            {"W, A, S, D", "fly"},
            {"Q, E", "sink, rise"},
            {"Shift, wheel", "go faster"}};
}

}  // namespace rastrum::window
