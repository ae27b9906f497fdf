#include "plain/plain_geometry.hpp"

#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <map>

#include "classic_material.hpp"
#include "equal_vertices.hpp"
#include "plain/local_space.hpp"
#include "plain/statements.hpp"
#include "plain/triangulate.hpp"

namespace rastrum::models {
namespace {

/// Gives each corner the number of its vertex, and returns the first corner of each vertex.
std::vector<std::uint32_t> number_vertices(const CornerList& corners, std::size_t positions,
                                           std::vector<std::uint32_t>& numbers) {
    const std::size_t count = corners.positions.size();
    // Where only positions differ, and most are in use, a plain table is quicker than hashing.
    const bool by_position = count >= positions && corners.uvs.indices.empty() &&
                             corners.normals.indices.empty() && corners.colors.indices.empty();
    std::vector<std::uint32_t> first_at(by_position ? positions : 0, Corner::absent);
    EqualVertices equal(by_position ? 0 : count);
    equal.compare(corners.positions);
    for (const auto* column : {&corners.uvs, &corners.normals, &corners.colors}) {
        equal.compare(column->indices);
    }
    const auto first_like = [&](std::uint32_t corner) {
        if (!by_position) return equal.first_like(corner);
        std::uint32_t& first = first_at[corners.positions[corner]];
        return first = std::min(first, corner);
    };

    std::vector<std::uint32_t> firsts;
    firsts.reserve(count);
    numbers.resize(count);
    for (std::uint32_t corner = 0; corner < count; ++corner) {
        const std::uint32_t first = first_like(corner);
        numbers[corner] =
            first == corner ? static_cast<std::uint32_t>(firsts.size()) : numbers[first];
        if (first == corner) firsts.push_back(corner);
    }
    return firsts;
}

class MeshMaker {
public:
    explicit MeshMaker(PlainGeometry& geometry) : geometry_(geometry), space_(geometry.positions) {
        positions_ = space_.from_original(std::move(geometry.positions));
        if (geometry.settles_positions) {
            for (glm::vec3& at : positions_) at = {settled(at.x), settled(at.y), settled(at.z)};
        }
        for (const PlainPart& part : geometry.parts) {
            for (const CornerList* list : {&part.polygons, &part.lines, &part.points}) {
                meshes_left_ += list->positions.empty() ? 0 : 1;
            }
        }
    }

    [[nodiscard]] const LocalSpace& space() const { return space_; }

    /// Whatever has been used for the last time is freed at once.
    [[nodiscard]] ModelMesh make(Topology topology, CornerList corners,
                                 std::span<const std::uint32_t> polygon_sizes) {
        --meshes_left_;
        ModelMesh mesh{.topology = topology};
        const std::vector<std::uint32_t> firsts =
            number_vertices(corners, positions_.size(), mesh.indices);
        mesh.normals = take(geometry_.normals, corners, corners.normals, firsts, glm::vec3(0));
        mesh.colors = take(geometry_.colors, corners, corners.colors, firsts, glm::vec4(1));
        std::vector<glm::vec2> uvs = take(geometry_.uvs, corners, corners.uvs, firsts, {0, 0});
        if (!uvs.empty()) mesh.uv_sets.push_back(std::move(uvs));
        CornerList::Column own{{}, true};
        mesh.positions = take(positions_, corners, own, firsts, glm::vec3(0));
        corners = {};

        if (topology == Topology::triangles && 3 * polygon_sizes.size() != mesh.indices.size()) {
            cut_into_triangles(mesh, polygon_sizes);
        }
        return mesh;
    }

private:
    template <class Value>
    std::vector<Value> take(std::vector<Value>& values, const CornerList& corners,
                            CornerList::Column& column, std::span<const std::uint32_t> firsts,
                            const Value& otherwise) const {
        std::vector<Value> taken;
        if (!values.empty() && corners.has(column)) {
            taken.reserve(firsts.size());
            for (const std::uint32_t corner : firsts) {
                const std::uint32_t index = corners.index(column, corner);
                taken.push_back(index < values.size() ? values[index] : otherwise);
            }
        }
        release(column.indices);
        if (meshes_left_ == 0) release(values);
        return taken;
    }

    void cut_into_triangles(ModelMesh& mesh, std::span<const std::uint32_t> polygon_sizes) {
        std::vector<std::uint32_t> triangles;
        triangles.reserve(3 * (mesh.indices.size() - 2 * polygon_sizes.size()));
        std::span<const std::uint32_t> rest = mesh.indices;
        for (const std::uint32_t size : polygon_sizes) {
            triangulator_.cut(mesh.positions, rest.first(size), triangles);
            rest = rest.subspan(size);
        }
        mesh.indices = std::move(triangles);
    }

    PlainGeometry& geometry_;
    LocalSpace space_;
    std::vector<glm::vec3> positions_;
    std::size_t meshes_left_ = 0;
    Triangulator triangulator_;
};

void fit_material_to(Model& model, ModelMesh& mesh) {
    const ModelMaterial& material = model.materials[mesh.material];
    if (material.surface.base_color_map && mesh.uv_sets.empty()) {
        model.warn("a texture is not shown, for lack of texture coordinates" +
                   (material.name.empty() ? "" : ", in material " + cited(material.name)));
    }
    if (mesh.colors.empty()) return;
    const auto is_translucent = [](const glm::vec4& color) { return color.a < 1; };
    adopt_vertex_colors(model, mesh, std::ranges::any_of(mesh.colors, is_translucent));
}

}  // namespace

void CornerList::add(const Corner& corner) {
    positions.push_back(corner.position);
    add_to(uvs, corner.uv);
    add_to(normals, corner.normal);
    add_to(colors, corner.color);
}

void CornerList::add_to(Column& column, std::uint32_t value) const {
    const std::size_t corner = positions.size() - 1;
    if (corner == 0) column.follows_position = value == positions[0];
    if (column.indices.empty() && value == index(column, corner)) return;
    while (column.indices.size() < corner) {
        column.indices.push_back(index(column, column.indices.size()));
    }
    column.indices.push_back(value);
}

void PlainPart::add_polygon(std::span<const Corner> corners) {
    for (const Corner& corner : corners) polygons.add(corner);
    polygon_sizes.push_back(static_cast<std::uint32_t>(corners.size()));
}

void PlainPart::add_line(const Corner& from, const Corner& to) {
    lines.add(from);
    lines.add(to);
}

ModelNode add_meshes(Model& model, PlainGeometry geometry) {
    MeshMaker maker(geometry);
    ModelNode node{.name = "", .matrix = maker.space().to_original()};
    std::map<std::pair<int, float>, std::vector<int>> groups;
    for (PlainPart& part : geometry.parts) {
        const auto add = [&](Topology topology, CornerList& corners) {
            if (corners.positions.empty()) return;
            ModelMesh mesh = maker.make(topology, std::move(corners), part.polygon_sizes);
            release(part.polygon_sizes);
            mesh.material = part.material;
            fit_material_to(model, mesh);
            node.meshes.push_back(static_cast<int>(model.meshes.size()));
            groups[{part.smoothing_group, part.least_cosine}].push_back(node.meshes.back());
            model.meshes.push_back(std::move(mesh));
        };
        add(Topology::triangles, part.polygons);
        add(Topology::lines, part.lines);
        add(Topology::points, part.points);
    }

    for (const auto& [smoothing, indices] : groups) {
        std::vector<ModelMesh*> meshes;
        for (const int index : indices) meshes.push_back(&model.meshes[index]);
        finish_meshes(meshes, smoothing.second);
    }
    return node;
}

void drop_unused_channels(Model& model, std::vector<glm::vec4>& colors) {
    glm::vec4 most{0};
    for (const glm::vec4& color : colors) most = glm::max(most, color);
    if (!colors.empty() && glm::vec3(most) == glm::vec3(0)) {
        model.warn("its colors are all black, so they are taken to be unused");
        release(colors);
    }
    const auto is_between = [](const glm::vec4& color) { return color.a > 0 && color.a < 1; };
    if (std::ranges::any_of(colors, is_between)) return;
    for (glm::vec4& color : colors) color.a = 1;
}

}  // namespace rastrum::models
