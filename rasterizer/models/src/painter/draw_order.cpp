#include "painter/draw_order.hpp"

#include <algorithm>
#include <cmath>

namespace rastrum::models {
namespace {

struct SortedPrimitive {
    std::size_t mesh;
    std::size_t first_index;
    float distance;
};

std::vector<SortedPrimitive> primitives_by_distance(std::span<const PlacedMesh> meshes,
                                                    const glm::vec3& eye) {
    std::vector<SortedPrimitive> primitives;
    for (std::size_t placed = 0; placed < meshes.size(); ++placed) {
        const ModelMesh& mesh = *meshes[placed].mesh;
        for (std::size_t first = 0; first < mesh.indices.size(); first += mesh.corners()) {
            glm::vec3 sum{0};
            for (std::size_t i = 0; i < mesh.corners(); ++i) {
                sum += meshes[placed].positions[mesh.indices[first + i]];
            }
            const float distance = glm::distance(sum / static_cast<float>(mesh.corners()), eye);
            primitives.push_back({placed, first, std::isnan(distance) ? 0 : distance});
        }
    }
    std::stable_sort(primitives.begin(), primitives.end(),
                     [](const auto& a, const auto& b) { return a.distance > b.distance; });
    return primitives;
}

/// Keeps the order within each mesh, and puts the meshes in the order of their farthest points.
void keep_meshes_together(std::vector<SortedPrimitive>& primitives, std::size_t meshes) {
    std::vector<std::size_t> rank(meshes, primitives.size());
    for (std::size_t i = 0; i < primitives.size(); ++i) {
        rank[primitives[i].mesh] = std::min(rank[primitives[i].mesh], i);
    }
    std::stable_sort(primitives.begin(), primitives.end(),
                     [&](const auto& a, const auto& b) { return rank[a.mesh] < rank[b.mesh]; });
}

}  // namespace

BackToFront::BackToFront(std::span<const PlacedMesh> meshes, const glm::vec3& eye) {
    std::vector<SortedPrimitive> primitives = primitives_by_distance(meshes, eye);

    // Every change of mesh costs a draw, and dense meshes inside each other change all the time.
    constexpr std::size_t most_changes = 2000;
    std::size_t changes = 0;
    for (std::size_t i = 1; i < primitives.size(); ++i) {
        changes += primitives[i].mesh != primitives[i - 1].mesh;
    }
    if (changes > most_changes) keep_meshes_together(primitives, meshes.size());

    for (const SortedPrimitive& primitive : primitives) {
        const ModelMesh& mesh = *meshes[primitive.mesh].mesh;
        if (runs.empty() || runs.back().mesh != primitive.mesh) {
            runs.push_back({primitive.mesh, indices.size()});
        }
        const std::uint32_t* corners = &mesh.indices[primitive.first_index];
        indices.insert(indices.end(), corners, corners + mesh.corners());
        runs.back().count += mesh.corners();
    }
}

}  // namespace rastrum::models
