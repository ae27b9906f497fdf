#pragma once

#include <glm/common.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::window {

/// An eye that looks at a point from a distance.
struct Orbit {
    float distance = 6;
    float elevation = 25;  ///< in degrees above the horizon
    float azimuth = 25;    ///< in degrees about y, from +z toward +x
    glm::vec3 center{0};

    [[nodiscard]] glm::vec3 eye() const {
        const glm::mat3 turn{rotation_y(azimuth) * rotation_x(-elevation)};
        return center + turn * glm::vec3{0, 0, distance};
    }
    [[nodiscard]] glm::mat4 view() const { return look_at(eye(), center); }

    /// Follows a drag, given in degrees right and down, within a range of elevations.
    void drag(glm::vec2 angles, float lowest, float highest) {
        azimuth -= angles.x;
        elevation = glm::clamp(elevation + angles.y, lowest, highest);
    }
};

}  // namespace rastrum::window
