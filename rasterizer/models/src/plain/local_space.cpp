#include "importer/plain/local_space.hpp"

#include <cmath>
#include <rastrum/models/model_pose.hpp>

namespace rastrum::models::importer {

LocalSpace::LocalSpace(std::span<const glm::dvec3> positions) {
    constexpr double far_in_sizes = 16;
    constexpr int moderate_exponent = 20;

    ModelBounds bounds;
    for (const glm::dvec3& position : positions) bounds.include(position);
    const double size = bounds.longest_side();
    if (!(size > 0) || !std::isfinite(size)) return;

    for (int axis = 0; axis < 3; ++axis) {
        const double center = bounds.center()[axis];
        if (std::abs(center) > far_in_sizes * size) origin_[axis] = center;
    }
    // Dividing by a power of two loses nothing.
    const int exponent = std::ilogb(size);
    if (exponent > moderate_exponent || exponent < -moderate_exponent / 4) {
        unit_ = std::ldexp(1.0, exponent);
    }
}

glm::dmat4 LocalSpace::to_original() const {
    glm::dmat4 matrix{unit_};
    matrix[3] = {origin_, 1};
    return matrix;
}

}  // namespace rastrum::models::importer
