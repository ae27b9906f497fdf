#include "plain/local_space.hpp"

#include <cmath>
#include <rastrum/models/model_pose.hpp>

#include "crowd.hpp"
#include "finite_point.hpp"
#include "mesh_tools.hpp"

namespace rastrum::models {
namespace {

/// Without strays, if they are so far off that floats could not hold both them and the rest.
ModelBounds bounds_to_keep(std::span<const glm::dvec3> positions) {
    constexpr double far_in_sizes = 4096;
    std::vector<glm::dvec3> sample;
    for (std::size_t i = 0; i < positions.size(); i += positions.size() / Crowd::sample_size + 1) {
        if (is_finite_point(positions[i])) sample.push_back(positions[i]);
    }
    const Crowd crowd(std::move(sample));
    ModelBounds all;
    ModelBounds most;
    for (const glm::dvec3& position : positions) {
        if (is_finite_point(position)) all.include(position);
        if (crowd.holds(position)) most.include(position);
    }
    return all.longest_side() > far_in_sizes * most.longest_side() ? most : all;
}

}  // namespace

LocalSpace::LocalSpace(std::span<const glm::dvec3> positions) {
    constexpr double far_in_sizes = 16;
    constexpr int moderate_exponent = 20;

    const ModelBounds bounds = bounds_to_keep(positions);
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

std::vector<glm::vec3> LocalSpace::from_original(std::vector<glm::dvec3> positions) const {
    constexpr double farthest = std::numeric_limits<float>::max();
    std::vector<glm::vec3> local;
    local.reserve(positions.size());
    for (const glm::dvec3& position : positions) {
        local.emplace_back(glm::clamp((position - origin_) / unit_, -farthest, farthest));
    }
    release(positions);
    return local;
}

glm::dmat4 LocalSpace::to_original() const {
    glm::dmat4 matrix{unit_};
    matrix[3] = {origin_, 1};
    return matrix;
}

}  // namespace rastrum::models
