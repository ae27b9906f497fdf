#pragma once

#include <cmath>
#include <glm/vec3.hpp>

namespace rastrum::models {

/// One test serves all three coordinates: their sum is not finite if one of them is not.
[[nodiscard]] inline bool is_finite_point(const glm::dvec3& point) {
    return std::isfinite(point.x + point.y + point.z);
}

}  // namespace rastrum::models
