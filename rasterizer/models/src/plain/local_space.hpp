#pragma once

#include <glm/mat4x4.hpp>
#include <span>
#include <vector>

namespace rastrum::models {

/// A mesh holds floats, which cannot tell apart the corners of a house in map coordinates. Such
/// positions are brought near the origin, at a moderate scale; others stay as they are.
class LocalSpace {
public:
    explicit LocalSpace(std::span<const glm::dvec3> positions);

    [[nodiscard]] std::vector<glm::vec3> from_original(std::vector<glm::dvec3> positions) const;
    [[nodiscard]] glm::dmat4 to_original() const;

private:
    glm::dvec3 origin_{0};
    double unit_ = 1;
};

}  // namespace rastrum::models
