#pragma once

#include <vector>

#include "kit/mesh.hpp"

namespace rastrum::scenes::showcase {

struct Material {
    glm::vec3 color{1};
    float metallic = 0;
    float roughness = 0.2f;
    float glow = 0;  ///< light of its own, in its color
};

/// One object on the ground, in world space.
struct Piece {
    Material material;
    glm::vec3 center;
    kit::MeshBuffers fine;
    kit::MeshBuffers coarse;  ///< for shadows and reflections
};

/// A golden knot among balls of several materials.
[[nodiscard]] std::vector<Piece> sculpture(const Device& device);

/// A range of hills all around the origin. `haze`, 0 to 1, goes into the colors' alpha.
[[nodiscard]] kit::Mesh hills_mesh(float radius, float height, float haze);

}  // namespace rastrum::scenes::showcase
