#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

#include "kit/kit.hpp"

/// Angles are in degrees.
namespace rastrum::kit {

/// A perspective projection.
class Lens {
public:
    static constexpr float field_of_view = 55;  ///< vertical

    /// Ignores distances that would give no projection.
    void set_planes(float near, float far);

    [[nodiscard]] glm::mat4 projection(float aspect) const;

private:
    float near_ = 0.1f;
    float far_ = 1000;
};

/// The basic camera: a position and three perpendicular unit vectors.
struct Camera {
    glm::vec3 position{0, 0, 0};
    glm::vec3 direction{0, 0, 1};
    glm::vec3 up{0, 1, 0};
    glm::vec3 left{1, 0, 0};

    [[nodiscard]] static Camera looking(const glm::vec3& eye, const glm::vec3& target);

    /// Aims once, with a level horizon; moving afterward does not aim again.
    void look_at(const glm::vec3& target);

    /// From world space to eye space.
    [[nodiscard]] glm::mat4 view() const;

    /// From eye space (+x right, +y up, -z ahead) to world space. What is drawn under this matrix
    /// moves with the viewer, which is all that a first-person camera adds to a free one.
    [[nodiscard]] glm::mat4 matrix() const;

    friend bool operator==(const Camera&, const Camera&) = default;
};

/// Turns about its own axes, like an aircraft.
struct FreeCamera : Camera {
    glm::vec3 velocity{0};          ///< world units a second
    glm::vec3 angular_velocity{0};  ///< pitch, yaw and roll a second

    explicit FreeCamera(const Camera& start = {}) : Camera(start) {}

    void yaw(float angle) { turn(up, angle); }          ///< positive turns left
    void pitch(float angle) { turn(left, angle); }      ///< positive looks down
    void roll(float angle) { turn(direction, angle); }  ///< positive tilts right
    void move_back(float distance) { position -= distance * direction; }

    /// Applies the two velocities.
    void advance(float seconds);

private:
    void turn(const glm::vec3& axis, float angle);
};

/// The book's orbit camera: it circles a point and keeps facing it.
class PivotCamera : public Camera {
public:
    PivotCamera(const glm::vec3& eye, const glm::vec3& center, float min_distance,
                float max_distance);

    [[nodiscard]] float distance() const;

    /// A distance outside the limits is refused whole, not clamped.
    void set_distance(float distance);
    void move_back(float step) { set_distance(distance() + step); }  ///< negative comes closer

    void yaw(float angle);    ///< about the world's y axis
    void pitch(float angle);  ///< positive raises the eye, which may pass over the pole

private:
    glm::vec3 center_;
    float min_distance_;
    float max_distance_;
};

}  // namespace rastrum::kit
