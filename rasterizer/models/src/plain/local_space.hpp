#pragma once

#include <glm/mat4x4.hpp>
#include <span>

namespace rastrum::models::importer {

/// Assimp reads floats, which cannot tell apart the corners of a house in map coordinates. Such
/// positions are handed to it near the origin, at a moderate scale; others stay as they are.
class LocalSpace {
public:
    explicit LocalSpace(std::span<const glm::dvec3> positions);

    [[nodiscard]] glm::vec3 from_original(const glm::dvec3& position) const {
        return (position - origin_) / unit_;
    }
    [[nodiscard]] glm::dmat4 to_original() const;

private:
    glm::dvec3 origin_{0};
    double unit_ = 1;
};

}  // namespace rastrum::models::importer
