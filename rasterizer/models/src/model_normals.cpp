#include "model_normals.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <glm/geometric.hpp>
#include <numeric>
#include <string_view>
#include <unordered_map>

namespace rastrum::models {
namespace {

/// Vertex i of the mesh becomes its former vertex sources[i], morph targets and skin included.
void gather_vertices(ModelMesh& mesh, const std::vector<std::uint32_t>& sources) {
    const auto gather = [&](auto& items) {
        if (items.empty()) return;
        std::remove_reference_t<decltype(items)> gathered;
        gathered.reserve(sources.size());
        for (const std::uint32_t source : sources) gathered.push_back(items[source]);
        items = std::move(gathered);
    };
    gather(mesh.vertices);
    gather(mesh.influences);
    for (MorphTarget& target : mesh.targets) {
        gather(target.positions);
        gather(target.normals);
    }
}

bool lacks_normal(const ModelVertex& vertex) {
    const float square = glm::dot(vertex.normal, vertex.normal);
    return square == 0 || !std::isfinite(square);
}

struct FaceCorner {
    std::array<float, 3> position;
    glm::vec3 face_normal;
    float weight;  ///< grows with the corner's angle, so how a face was cut up hardly matters
    ModelVertex* vertex;
};

/// Gives each corner a vertex of its own, and lists those that lack a normal.
void list_bare_corners(ModelMesh& mesh, std::vector<FaceCorner>& corners) {
    gather_vertices(mesh, mesh.indices);
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0u);
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        ModelVertex& vertex = mesh.vertices[i];
        if (!lacks_normal(vertex)) continue;
        const auto edge_to = [&](std::size_t step) {
            const glm::vec3 other = mesh.vertices[i - i % 3 + (i + step) % 3].position;
            return glm::normalize(glm::dvec3(other) - glm::dvec3(vertex.position));
        };
        const glm::dvec3 first = edge_to(1);
        const glm::dvec3 second = edge_to(2);
        const glm::dvec3 across = glm::cross(first, second);
        if (!(glm::length(across) > 0)) {
            vertex.normal = {0, 1, 0};  // without an area, the face is never seen
            continue;
        }
        const glm::vec3 at = vertex.position;
        corners.push_back({{at.x, at.y, at.z},
                           glm::normalize(across),
                           static_cast<float>(glm::distance(first, second)),
                           &vertex});
    }
}

void smooth_at_one_position(std::span<const FaceCorner> corners, float least_cosine) {
    // Comparing all pairs at the hub of a huge fan would take too long, and show nothing.
    constexpr std::size_t most_faces = 256;
    const bool flat = least_cosine > 1 || corners.size() > most_faces;
    for (const FaceCorner& corner : corners) {
        glm::vec3 sum{0};
        for (const FaceCorner& other : flat ? corners.first(0) : corners) {
            if (glm::dot(corner.face_normal, other.face_normal) >= least_cosine) {
                sum += other.face_normal * other.weight;
            }
        }
        corner.vertex->normal = glm::dot(sum, sum) > 0 ? glm::normalize(sum) : corner.face_normal;
    }
}

}  // namespace

void fill_in_normals(std::span<ModelMesh* const> meshes, float least_cosine) {
    std::vector<FaceCorner> corners;
    for (ModelMesh* mesh : meshes) {
        if (mesh->topology == Topology::triangles &&
            std::any_of(mesh->vertices.begin(), mesh->vertices.end(), lacks_normal)) {
            list_bare_corners(*mesh, corners);
        }
    }
    const auto by_position = [](const FaceCorner& a, const FaceCorner& b) {
        return a.position < b.position;
    };
    std::stable_sort(corners.begin(), corners.end(), by_position);
    for (auto first = corners.begin(); first != corners.end();) {
        const auto last = std::find_if(first, corners.end(), [&](const FaceCorner& corner) {
            return corner.position != first->position;
        });
        smooth_at_one_position({first, last}, least_cosine);
        first = last;
    }
}

void compact_vertices(ModelMesh& mesh) {
    constexpr std::uint32_t unseen = ~0u;
    const bool joinable =
        mesh.targets.empty() && mesh.joints.empty() && mesh.topology != Topology::points;
    std::unordered_map<std::string_view, std::uint32_t> by_bytes;
    std::vector<std::uint32_t> renumbered(mesh.vertices.size(), unseen);
    std::vector<std::uint32_t> sources;
    for (std::uint32_t& index : mesh.indices) {
        if (renumbered[index] == unseen) {
            const auto fresh = static_cast<std::uint32_t>(sources.size());
            const std::string_view bytes{reinterpret_cast<const char*>(&mesh.vertices[index]),
                                         sizeof(ModelVertex)};
            renumbered[index] = joinable ? by_bytes.try_emplace(bytes, fresh).first->second : fresh;
            if (renumbered[index] == fresh) sources.push_back(index);
        }
        index = renumbered[index];
    }
    gather_vertices(mesh, sources);
}

}  // namespace rastrum::models
