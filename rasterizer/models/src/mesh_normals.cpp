#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numeric>

#include "equal_vertices.hpp"
#include "mesh_tools.hpp"

namespace rastrum::models {
namespace {

bool is_no_normal(const glm::vec3& normal) {
    const float square = glm::dot(normal, normal);
    return square == 0 || !std::isfinite(square);
}

bool lacks_normals(const ModelMesh& mesh) {
    return mesh.topology == Topology::triangles &&
           (mesh.normals.empty() ||
            std::any_of(mesh.normals.begin(), mesh.normals.end(), is_no_normal));
}

/// A triangle as seen from each of its corners.
class Facet {
public:
    Facet(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c)
        : edges_{glm::normalize(b - a), glm::normalize(c - b), glm::normalize(a - c)} {}

    /// Zero if it has no area.
    [[nodiscard]] glm::vec3 normal(std::size_t corner) const {
        const glm::dvec3 across = glm::cross(edges_[corner], back_from(corner));
        return glm::dot(across, across) > 0 ? glm::vec3(glm::normalize(across)) : glm::vec3(0);
    }
    /// Grows with the corner's angle, so how a face was cut up hardly matters.
    [[nodiscard]] float weight(std::size_t corner) const {
        return static_cast<float>(glm::distance(edges_[corner], back_from(corner)));
    }

private:
    [[nodiscard]] glm::dvec3 back_from(std::size_t corner) const {
        return 0.0 - edges_[(corner + 2) % 3];
    }

    std::array<glm::dvec3, 3> edges_;
};

/// The corners of several meshes, one mesh after another.
struct CornerNormals {
    std::vector<glm::vec3> normals;
    std::vector<float> weights;  ///< for smoothing; 0 where the normal is settled

    void add(const ModelMesh& mesh, bool smooth) {
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            const std::uint32_t* corners = &mesh.indices[first];
            const Facet facet(mesh.positions[corners[0]], mesh.positions[corners[1]],
                              mesh.positions[corners[2]]);
            for (std::size_t i = 0; i < 3; ++i) {
                const bool given = !mesh.normals.empty() && !is_no_normal(mesh.normals[corners[i]]);
                const glm::vec3 normal = given ? mesh.normals[corners[i]] : facet.normal(i);
                const bool is_seen = normal != glm::vec3(0);
                normals.push_back(is_seen ? normal : glm::vec3(0, 1, 0));
                if (smooth) weights.push_back(is_seen && !given ? facet.weight(i) : 0);
            }
        }
    }

    /// Takes the corners that lie at one position.
    void smooth(std::span<std::uint32_t> corners, float least_cosine) {
        // Comparing all pairs at the hub of a huge fan would take too long, and show nothing.
        constexpr std::size_t most_faces = 256;
        const auto is_settled = [&](std::uint32_t corner) { return weights[corner] == 0; };
        corners = {corners.begin(), std::remove_if(corners.begin(), corners.end(), is_settled)};
        if (corners.size() > most_faces) return;

        faces_.clear();
        for (const std::uint32_t corner : corners) {
            faces_.push_back({normals[corner], normals[corner] * weights[corner]});
        }
        for (const std::uint32_t corner : corners) {
            glm::vec3 sum{0};
            for (const Face& face : faces_) {
                if (glm::dot(normals[corner], face.normal) >= least_cosine) sum += face.weighted;
            }
            if (glm::dot(sum, sum) > 0) normals[corner] = glm::normalize(sum);
        }
    }

private:
    struct Face {
        glm::vec3 normal;
        glm::vec3 weighted;
    };
    std::vector<Face> faces_;
};

/// For each vertex of the meshes in turn, the first at the same position.
std::vector<std::uint32_t> places_of_vertices(std::span<ModelMesh* const> meshes) {
    std::size_t count = 0;
    for (const ModelMesh* mesh : meshes) count += mesh->positions.size();
    std::vector<glm::vec3> positions;
    positions.reserve(count);
    for (const ModelMesh* mesh : meshes) {
        // Adding zero gives -0 the bits of 0.
        for (const glm::vec3& position : mesh->positions) positions.push_back(position + 0.f);
    }
    EqualVertices equal(count);
    equal.compare(positions);
    std::vector<std::uint32_t> places(count);
    for (std::uint32_t vertex = 0; vertex < count; ++vertex) {
        places[vertex] = equal.first_like(vertex);
    }
    return places;
}

/// A counting sort of the meshes' corners by their positions.
struct CornersByPlace {
    std::vector<std::uint32_t> corners;
    std::vector<std::uint32_t> ends;  ///< of each place's corners

    explicit CornersByPlace(std::span<ModelMesh* const> meshes) {
        const std::vector<std::uint32_t> places = places_of_vertices(meshes);
        const auto for_each_place = [&](auto take) {
            std::size_t first_vertex = 0;
            for (const ModelMesh* mesh : meshes) {
                for (const std::uint32_t index : mesh->indices) take(places[first_vertex + index]);
                first_vertex += mesh->positions.size();
            }
        };
        ends.resize(places.size() + 1);
        for_each_place([&](std::uint32_t place) { ++ends[place + 1]; });
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        corners.resize(ends.back());
        std::uint32_t corner = 0;
        for_each_place([&](std::uint32_t place) { corners[ends[place]++] = corner++; });
    }
};

std::vector<glm::vec3> normals_by_corner(std::span<ModelMesh* const> meshes, float least_cosine) {
    const bool smooth = least_cosine <= 1;
    CornersByPlace sorted(smooth ? meshes : meshes.first(0));

    std::size_t count = 0;
    for (const ModelMesh* mesh : meshes) count += mesh->indices.size();
    CornerNormals corners;
    corners.normals.reserve(count);
    corners.weights.reserve(smooth ? count : 0);
    for (const ModelMesh* mesh : meshes) corners.add(*mesh, smooth);

    std::uint32_t start = 0;
    for (const std::uint32_t end : sorted.ends) {
        corners.smooth(std::span(sorted.corners).subspan(start, end - start), least_cosine);
        start = end;
    }
    return std::move(corners.normals);
}

/// Each corner has a vertex of its own, so that each face stays flat as a target bends the mesh.
void add_flat_target_normals(ModelMesh& mesh) {
    for (MorphTarget& target : mesh.targets) {
        if (target.positions.empty()) continue;
        target.normals.assign(mesh.positions.size(), glm::vec3(0));
        for (std::size_t first = 0; first < mesh.positions.size(); first += 3) {
            const auto moved = [&](std::size_t i) {
                return mesh.positions[first + i] + target.positions[first + i];
            };
            const glm::vec3 normal = Facet(moved(0), moved(1), moved(2)).normal(0);
            if (normal == glm::vec3(0)) continue;
            for (std::size_t i = first; i < first + 3; ++i) {
                target.normals[i] = normal - mesh.normals[i];
            }
        }
    }
}

void set_normals(ModelMesh& mesh, std::vector<glm::vec3> by_corner, bool flat) {
    if (mesh.targets.empty() && mesh.joints.empty()) {
        return set_by_corner(mesh, &ModelMesh::normals, std::move(by_corner));
    }
    const bool had_none = mesh.normals.empty();
    gather_vertices(mesh, mesh.indices);
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0u);
    mesh.normals = std::move(by_corner);
    if (flat && had_none) add_flat_target_normals(mesh);
}

}  // namespace

void finish_meshes(std::span<ModelMesh* const> meshes, float least_cosine) {
    std::vector<ModelMesh*> bare;
    for (ModelMesh* mesh : meshes) {
        compact_vertices(*mesh);
        if (lacks_normals(*mesh)) bare.push_back(mesh);
    }
    if (bare.empty()) return;

    const bool flat = least_cosine > 1;
    std::vector<glm::vec3> normals = normals_by_corner(bare, least_cosine);
    if (bare.size() == 1) return set_normals(*bare[0], std::move(normals), flat);
    auto first = normals.begin();
    for (ModelMesh* mesh : bare) {
        const auto last = first + std::ssize(mesh->indices);
        set_normals(*mesh, {first, last}, flat);
        first = last;
    }
}

}  // namespace rastrum::models
