#pragma once

#include <cstdint>
#include <rastrum/models/model.hpp>
#include <span>
#include <vector>

namespace rastrum::models {

/// A mesh with its vertices where they are drawn.
struct PlacedMesh {
    const ModelMesh* mesh = nullptr;
    std::span<const glm::vec3> positions;
};

/// The primitives of several meshes from the farthest to the nearest, as blending needs them.
struct BackToFront {
    /// Consecutive indices that belong to one mesh.
    struct Run {
        std::size_t mesh = 0;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    BackToFront(std::span<const PlacedMesh> meshes, const glm::vec3& eye);

    std::vector<std::uint32_t> indices;
    std::vector<Run> runs;
};

}  // namespace rastrum::models
