#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>
#include <rastrum/window/input.hpp>
#include <vector>

/// Angles are in degrees, and y is up.
namespace rastrum::window {

/// An eye that looks at a point from a distance.
struct OrbitCamera {
    float distance = 6;
    float elevation = 25;  ///< above the horizon
    float azimuth = 25;    ///< about y, from +z toward +x
    glm::vec3 center{0};

    [[nodiscard]] glm::vec3 eye() const;
    /// From world space to eye space.
    [[nodiscard]] glm::mat4 view() const;

    /// As a drag does, by angles to the right and down, within a range of elevations.
    void turn(glm::vec2 angles, float lowest = -89, float highest = 89);

    /// Does, once a frame, what `controls` says.
    void steer(const Input& input);
    [[nodiscard]] static std::vector<Control> controls();
};

/// An eye that moves freely, and keeps the horizon level.
struct FlyCamera {
    glm::vec3 position{0, 0, 6};
    float yaw = 0;    ///< about y: 0 looks along -z, and 90 along -x
    float pitch = 0;  ///< above the horizon
    float speed = 3;  ///< units a second

    [[nodiscard]] glm::vec3 eye() const { return position; }
    /// The unit vector that it looks along.
    [[nodiscard]] glm::vec3 direction() const;
    [[nodiscard]] glm::mat4 view() const;

    void look_at(const glm::vec3& target);

    void steer(const Input& input);
    [[nodiscard]] static std::vector<Control> controls();
};

}  // namespace rastrum::window
