#include "kit/game/paths.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <rastrum/error.hpp>
#include <string>

namespace rastrum::kit {
namespace {

constexpr int spline_degree = 3;

int count_path_points(std::span<const glm::vec3> points, int least) {
    const int count = static_cast<int>(points.size());
    if (count < least) {
        throw Error("a path of this kind needs " + std::to_string(least) + " points, not " +
                    std::to_string(count));
    }
    return count;
}

/// The Cox-de Boor recursion, over even knots that are repeated at both ends.
float spline_weight(int index, int degree, int count, float u) {
    const auto knot = [&](int i) {
        const int spans = count - spline_degree;
        return static_cast<float>(std::clamp(i - spline_degree, 0, spans)) /
               static_cast<float>(spans);
    };
    if (degree == 0) return knot(index) <= u && u < knot(index + 1) ? 1.f : 0.f;

    const auto ramp = [&](float zero, float one) {
        return zero == one ? 0.f : (u - zero) / (one - zero);
    };
    const float rising = ramp(knot(index), knot(index + degree));
    const float falling = ramp(knot(index + degree + 1), knot(index + 1));
    return rising * spline_weight(index, degree - 1, count, u) +
           falling * spline_weight(index + 1, degree - 1, count, u);
}

}  // namespace

glm::vec3 linear_path(std::span<const glm::vec3> points, float u) {
    const int segments = count_path_points(points, 2) - 1;
    const float along = std::clamp(u, 0.f, 1.f) * static_cast<float>(segments);
    const int segment = std::min(static_cast<int>(along), segments - 1);
    return glm::mix(points[segment], points[segment + 1], along - static_cast<float>(segment));
}

glm::vec3 polynomial_path(std::span<const glm::vec3> points, float u) {
    const int count = count_path_points(points, 2);
    const float along = std::clamp(u, 0.f, 1.f) * static_cast<float>(count - 1);
    glm::vec3 sum{0};
    for (int i = 0; i < count; ++i) {
        // Lagrange's weight is 1 at its own point and 0 at all the others.
        float weight = 1;
        for (int j = 0; j < count; ++j) {
            if (j != i) weight *= (along - static_cast<float>(j)) / static_cast<float>(i - j);
        }
        sum += weight * points[i];
    }
    return sum;
}

glm::vec3 b_spline_path(std::span<const glm::vec3> points, float u) {
    const int count = count_path_points(points, spline_degree + 1);
    if (u >= 1) return points.back();
    glm::vec3 sum{0};
    for (int i = 0; i < count; ++i) {
        sum += spline_weight(i, spline_degree, count, std::max(u, 0.f)) * points[i];
    }
    return sum;
}

}  // namespace rastrum::kit
