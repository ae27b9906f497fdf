#pragma once

#include <glm/vec3.hpp>
#include <vector>

namespace rastrum::models {

/// Where nearly all of some points are. What lies beyond may be a stray: a scanner's false echo,
/// or a vertex that was left at the origin.
struct Crowd {
    /// A sample of this many points is enough to find it.
    static constexpr std::size_t sample_size = 20'000;

    /// The points must be finite. Among too few, or if most are equal, none lies beyond.
    explicit Crowd(std::vector<glm::dvec3> sample);

    /// From the center, along the axis on which that is farthest.
    [[nodiscard]] double distance_to(const glm::dvec3& point) const;
    /// Not if the point is not finite.
    [[nodiscard]] bool holds(const glm::dvec3& point) const;

    glm::dvec3 center{0};
    double reach;
};

}  // namespace rastrum::models
