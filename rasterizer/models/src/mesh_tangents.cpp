#include <cmath>
#include <glm/geometric.hpp>
#include <glm/mat2x2.hpp>
#include <glm/mat2x3.hpp>

#include "mesh_tools.hpp"

namespace rastrum::models {
namespace {

/// The directions in which u and v grow across a triangle; zero if its uvs span no area.
glm::dmat2x3 uv_slopes(const ModelMesh& mesh, std::span<const glm::vec2> uvs,
                       const std::uint32_t* corners) {
    if (uvs.empty()) return glm::dmat2x3{0};
    const auto edge = [&](int to) {
        return glm::dvec3(mesh.positions[corners[to]]) - glm::dvec3(mesh.positions[corners[0]]);
    };
    const glm::dmat2 steps{uvs[corners[1]] - uvs[corners[0]], uvs[corners[2]] - uvs[corners[0]]};
    const glm::dmat2x3 slopes = glm::dmat2x3{edge(1), edge(2)} * glm::inverse(steps);
    return std::isfinite(glm::dot(slopes[0], slopes[1])) ? slopes : glm::dmat2x3{0};
}

/// The unit vector nearest to `direction` that is at right angles to the normal.
glm::vec3 across_normal(const glm::dvec3& normal, const glm::dvec3& direction) {
    for (const glm::dvec3& rough : {direction, glm::dvec3(1, 0, 0), glm::dvec3(0, 0, -1)}) {
        const glm::dvec3 tangent = glm::cross(glm::cross(normal, rough), normal);
        if (glm::dot(tangent, tangent) > 0) return glm::normalize(tangent);
    }
    return {1, 0, 0};
}

}  // namespace

void fill_in_tangents(ModelMesh& mesh, int uv_set) {
    if (mesh.topology != Topology::triangles || mesh.normals.empty() || !mesh.tangents.empty()) {
        return;
    }
    std::span<const glm::vec2> uvs;
    if (uv_set >= 0 && uv_set < std::ssize(mesh.uv_sets)) uvs = mesh.uv_sets[uv_set];

    // Where a texture is mirrored, the two sides' tangents would cancel, so each has its own sum.
    std::vector<glm::vec3> sums(2 * mesh.positions.size(), glm::vec3{0});
    std::vector<bool> mirrored(mesh.indices.size());
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const glm::dmat2x3 slopes = uv_slopes(mesh, uvs, &mesh.indices[first]);
        if (!(glm::dot(slopes[0], slopes[0]) > 0)) continue;
        const glm::vec3 along_u = glm::normalize(slopes[0]);
        const glm::dvec3 facing = glm::cross(slopes[0], slopes[1]);
        for (std::size_t corner = first; corner < first + 3; ++corner) {
            const std::size_t vertex = mesh.indices[corner];
            mirrored[corner] = glm::dot(facing, glm::dvec3(mesh.normals[vertex])) < 0;
            sums[2 * vertex + (mirrored[corner] ? 1 : 0)] += along_u;
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] = across_normal(mesh.normals[i / 2], sums[i]);
    }

    std::vector<glm::vec4> tangents;
    tangents.reserve(mesh.indices.size());
    for (std::size_t corner = 0; corner < mesh.indices.size(); ++corner) {
        const std::size_t vertex = mesh.indices[corner];
        tangents.emplace_back(sums[2 * vertex + (mirrored[corner] ? 1 : 0)],
                              mirrored[corner] ? -1 : 1);
    }
    release(sums);
    set_by_corner(mesh, &ModelMesh::tangents, std::move(tangents));
}

}  // namespace rastrum::models
