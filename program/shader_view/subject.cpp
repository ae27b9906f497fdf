#include "program/shader_view/subject.hpp"

#include <algorithm>
#include <rastrum/models/classic_material.hpp>
#include <rastrum/models/model_pose.hpp>
#include <rastrum/transforms.hpp>

#include "kit/basic_meshes.hpp"
#include "program/model_view/model_stage.hpp"

namespace rastrum::app {
namespace {

/// Enough for a vertex shader to bend.
constexpr int stock_divisions = 64;

kit::Mesh plane_mesh() {
    const kit::Grid grid{
        stock_divisions, stock_divisions, {{{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}}}};
    return kit::grid_mesh(grid, [](int row, int column) {
        const glm::vec2 uv = glm::vec2(column, row) / float{stock_divisions};
        return kit::Mesh::Vertex{{2.f * uv - 1.f, 0}, {0, 0, 1}, uv};
    });
}

kit::Mesh upright_sphere_mesh() {
    kit::Mesh sphere = kit::sphere_mesh(stock_divisions);
    for (kit::Mesh::Vertex& vertex : sphere.vertices) vertex.uv.y = 1 - vertex.uv.y;
    return sphere;
}

/// Each tangent is the way in which u grows across the triangles around its vertex.
void fill_in_tangents(SubjectPart& part) {
    std::vector<glm::vec3> along_u(part.vertices.size(), glm::vec3{0});
    std::vector<glm::vec3> along_v = along_u;
    for (std::size_t first = 0; first < part.indices.size(); first += 3) {
        const auto corners = std::span{part.indices}.subspan(first, 3);
        const SubjectVertex& a = part.vertices[corners[0]];
        const SubjectVertex& b = part.vertices[corners[1]];
        const SubjectVertex& c = part.vertices[corners[2]];
        const glm::mat2 uvs{b.uv - a.uv, c.uv - a.uv};
        if (glm::determinant(uvs) == 0) continue;
        const glm::mat2x3 slopes =
            glm::mat2x3{b.position - a.position, c.position - a.position} * glm::inverse(uvs);
        for (const std::uint32_t corner : corners) {
            along_u[corner] += slopes[0];
            along_v[corner] += slopes[1];
        }
    }
    for (std::size_t index = 0; index < part.vertices.size(); ++index) {
        SubjectVertex& vertex = part.vertices[index];
        const glm::vec3 across = glm::cross(vertex.normal, along_u[index]);
        if (vertex.tangent != glm::vec4{0} || glm::length(across) == 0) continue;
        vertex.tangent = {glm::normalize(glm::cross(across, vertex.normal)),
                          glm::dot(across, along_v[index]) < 0 ? -1 : 1};
    }
}

/// Colored by position, like the Programming Guide's first cube.
SubjectPart stock_part(const kit::Mesh& mesh) {
    SubjectPart part{{}, mesh.indices};
    for (const kit::Mesh::Vertex& vertex : mesh.vertices) {
        part.vertices.push_back(
            {vertex.position, vertex.normal, {}, vertex.uv, {vertex.position / 2.f + 0.5f, 1}});
    }
    fill_in_tangents(part);
    return part;
}

SubjectPart posed_part(const models::Model& model, const models::ModelPose& pose,
                       models::MeshInstance instance) {
    const models::ModelMesh& mesh = model.meshes[instance.mesh];
    const models::ModelSurface& surface = model.materials[mesh.material].surface;
    const models::ModelTexture& map = surface.base_color_map;
    SubjectPart part{{}, mesh.indices};
    if (mesh.topology == models::Topology::lines) part.mode = Mode::lines;
    if (mesh.topology == models::Topology::points) part.mode = Mode::points;
    if (pose.mirrored(instance)) part.front_face = Winding::clockwise;
    if (map) part.picture = &model.images[map.image];

    for (const models::ModelVertex& vertex : pose.vertices(instance, glm::dmat4{1})) {
        const glm::vec2 uv =
            map.uv_set == 0 ? glm::vec2{vertex.uvs} : glm::vec2{vertex.uvs.z, vertex.uvs.w};
        const glm::vec4 color = vertex.color * surface.base_color;
        part.vertices.push_back({vertex.position,
                                 vertex.normal,
                                 vertex.tangent,
                                 map.transform * glm::vec3{uv, 1},
                                 {models::srgb_color(color), color.a}});
    }
    if (part.mode == Mode::triangles) fill_in_tangents(part);
    return part;
}

}  // namespace

Subject Subject::screen() {
    SubjectPart quad = stock_part(kit::quad_mesh());
    for (SubjectVertex& vertex : quad.vertices) vertex.color = glm::vec4{1};
    return Subject{std::move(quad)};
}

std::optional<Subject> Subject::stock(std::string_view name) {
    if (name == "cube") return Subject{stock_part(kit::cube_mesh())};
    if (name == "sphere") return Subject{stock_part(upright_sphere_mesh())};
    if (name == "plane") return Subject{stock_part(plane_mesh())};
    return std::nullopt;
}

Subject::Subject(SubjectPart stock) : stock_(std::move(stock)) {
    for (const SubjectVertex& vertex : stock_.vertices) {
        radius_ = std::max(radius_, glm::length(vertex.position));
    }
}

Subject::Subject(std::shared_ptr<const models::Model> model, const ModelOptions& options)
    : model_(std::move(model)), animation_(options.animation_of(*model_)) {
    // A skin may put a model far from where its vertices rest.
    const models::ModelPose pose{*model_, animation_};
    models::ModelBounds bounds;
    for (const models::MeshInstance instance : instances_of(*model_)) {
        for (const glm::dvec3& position : pose.positions(instance)) bounds.include(position);
    }
    center_ = bounds.center();
    if (bounds.longest_side() > 0) scale_ = 2 / bounds.longest_side();
    radius_ = std::max(1.f, static_cast<float>(glm::length((bounds.max - center_) * scale_)));
}

std::vector<SubjectPart> Subject::parts_at(double time) const {
    if (!model_) return {stock_};
    const models::ModelPose pose{*model_, animation_, time};
    std::vector<SubjectPart> parts;
    for (const models::MeshInstance instance : instances_of(*model_)) {
        parts.push_back(posed_part(*model_, pose, instance));
    }
    return parts;
}

bool Subject::has_pictures() const {
    return model_ && std::ranges::any_of(model_->meshes, [&](const models::ModelMesh& mesh) {
               return static_cast<bool>(model_->materials[mesh.material].surface.base_color_map);
           });
}

glm::mat4 Subject::to_world(const std::optional<glm::vec3>& up) const {
    const glm::mat3 axes =
        orientation_from(up.value_or(model_ ? model_->up : glm::vec3{0, 1, 0}), {});
    return glm::mat4{glm::transpose(axes)} * scaling(static_cast<float>(scale_)) *
           translation(-center_);
}

}  // namespace rastrum::app
