#include "painter/strays.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "finite_point.hpp"

namespace rastrum::models {
namespace {

std::vector<glm::dvec3> sample_of(const Model& model, const ModelPose& pose) {
    const std::vector<MeshInstance> instances = instances_of(model);
    std::size_t count = 0;
    for (const MeshInstance instance : instances) {
        count += model.meshes[instance.mesh].positions.size();
    }
    std::vector<glm::dvec3> sample;
    std::size_t next = 0;
    for (const MeshInstance instance : instances) {
        const PosedMesh posed = pose.mesh(instance);
        const std::size_t size = model.meshes[instance.mesh].positions.size();
        for (; next < size; next += count / Crowd::sample_size + 1) {
            const glm::dvec3 point = posed.position(next);
            if (is_finite_point(point)) sample.push_back(point);
        }
        next -= size;
    }
    return sample;
}

/// The primitives whose farthest corners are within a factor of two of each other.
struct Shell {
    double reach = 0;
    double share = 0;  ///< of a picture that just holds them
};

void add_to_shells(const ModelMesh& mesh, const PosedMesh& posed, const Crowd& crowd,
                   std::map<int, Shell>& shells) {
    std::vector<bool> is_beyond(mesh.positions.size());
    for (std::size_t i = 0; i < is_beyond.size(); ++i) {
        is_beyond[i] = !crowd.holds(posed.position(i));
    }
    if (std::find(is_beyond.begin(), is_beyond.end(), true) == is_beyond.end()) return;

    constexpr double line_width = 0.01;
    for (std::size_t first = 0; first < mesh.indices.size(); first += mesh.corners()) {
        const std::span corners = std::span(mesh.indices).subspan(first, mesh.corners());
        if (std::ranges::none_of(corners, [&](std::uint32_t i) { return is_beyond[i]; })) continue;
        const glm::dvec3 a = posed.position(corners[0]);
        const glm::dvec3 b = posed.position(corners[1]);
        const glm::dvec3 c = posed.position(corners.back());
        const double reach =
            std::max({crowd.distance_to(a), crowd.distance_to(b), crowd.distance_to(c)});
        if (!std::isfinite(reach)) continue;

        Shell& shell = shells[std::ilogb(reach)];
        shell.reach = std::max(shell.reach, reach);
        shell.share += mesh.topology == Topology::lines
                           ? line_width * glm::length((b - a) / reach)
                           : glm::length(glm::cross((b - a) / reach, (c - a) / reach)) / 2;
    }
}

}  // namespace

Crowd without_strays(const Model& model, const ModelPose& pose) {
    Crowd crowd(sample_of(model, pose));
    std::map<int, Shell> shells;
    for (const MeshInstance instance : instances_of(model)) {
        const ModelMesh& mesh = model.meshes[instance.mesh];
        if (mesh.topology == Topology::points) continue;
        add_to_shells(mesh, pose.mesh(instance), crowd, shells);
    }

    constexpr double visible_share = 0.02;
    constexpr double margin = 4;
    for (const auto& [exponent, shell] : shells) {
        if (shell.share >= visible_share) crowd.reach = margin * shell.reach;
    }
    return crowd;
}

}  // namespace rastrum::models
