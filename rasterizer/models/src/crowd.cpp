#include "crowd.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "finite_point.hpp"

namespace rastrum::models {
namespace {

double value_of_rank(std::vector<double>& values, std::size_t rank) {
    std::nth_element(values.begin(), values.begin() + std::ptrdiff_t(rank), values.end());
    return values[rank];
}

}  // namespace

Crowd::Crowd(std::vector<glm::dvec3> sample) : reach(std::numeric_limits<double>::max()) {
    const std::size_t count = sample.size();
    if (count == 0) return;
    std::vector<double> values(count);
    for (int axis = 0; axis < 3; ++axis) {
        for (std::size_t i = 0; i < count; ++i) values[i] = sample[i][axis];
        center[axis] = value_of_rank(values, count / 2);
    }

    // One point in twenty may stray, and in a small model a few triangles.
    const std::size_t most_strays = std::max(count / 20, std::min<std::size_t>(count / 4, 16));
    constexpr double margin = 6;
    for (std::size_t i = 0; i < count; ++i) values[i] = distance_to(sample[i]);
    const double radius = value_of_rank(values, count - 1 - most_strays);
    if (radius > 0) reach = std::min(reach, margin * radius);
}

double Crowd::distance_to(const glm::dvec3& point) const {
    return std::max(
        {std::abs(point.x - center.x), std::abs(point.y - center.y), std::abs(point.z - center.z)});
}

bool Crowd::holds(const glm::dvec3& point) const {
    return is_finite_point(point) && distance_to(point) <= reach;
}

}  // namespace rastrum::models
