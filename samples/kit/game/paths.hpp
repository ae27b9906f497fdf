#pragma once

#include <glm/vec3.hpp>
#include <span>

/// Three ways from the first of some points, at u = 0, to the last, at u = 1.
namespace rastrum::kit {

/// Straight from each point to the next. Needs two points.
[[nodiscard]] glm::vec3 linear_path(std::span<const glm::vec3> points, float u);

/// The one polynomial that passes through all the points at even steps of u. Needs two.
[[nodiscard]] glm::vec3 polynomial_path(std::span<const glm::vec3> points, float u);

/// A cubic B-spline, which touches the end points and is drawn toward the rest. Needs four.
[[nodiscard]] glm::vec3 b_spline_path(std::span<const glm::vec3> points, float u);

}  // namespace rastrum::kit
