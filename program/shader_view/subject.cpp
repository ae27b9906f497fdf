#include "program/shader_view/subject.hpp"

#include <algorithm>
#include <rastrum/models/model_pose.hpp>
#include <rastrum/models/model_stage.hpp>
#include <rastrum/transforms.hpp>

#include "kit/basic_meshes.hpp"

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

/// Colored by position, like the Programming Guide's first cube.
SubjectPart stock_part(const kit::Mesh& stock) {
    models::ModelMesh mesh{.indices = stock.indices, .uv_sets = {{}}};
    for (const kit::Mesh::Vertex& vertex : stock.vertices) {
        mesh.positions.push_back(vertex.position);
        mesh.normals.push_back(vertex.normal);
        mesh.uv_sets[0].push_back(vertex.uv);
    }
    models::fill_in_tangents(mesh);

    SubjectPart part{{}, mesh.indices};
    for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
        part.vertices.push_back({mesh.positions[i],
                                 mesh.normals[i],
                                 mesh.tangents[i],
                                 mesh.uv_sets[0][i],
                                 {mesh.positions[i] / 2.f + 0.5f, 1}});
    }
    return part;
}

template <class Value>
Value value_or(const std::vector<Value>& values, std::size_t index, float otherwise) {
    return values.empty() ? Value(otherwise) : values[index];
}

SubjectPart posed_part(const models::Model& model, const models::ModelPose& pose,
                       models::MeshInstance instance) {
    const models::ModelMesh& mesh = model.meshes[instance.mesh];
    const models::ModelSurface& surface = model.materials[mesh.material].surface;
    const models::ModelTexture& map = surface.base_color_map;
    SubjectPart part{{}, mesh.indices};
    if (mesh.topology == models::Topology::lines) part.mode = Mode::lines;
    if (mesh.topology == models::Topology::points) part.mode = Mode::points;
    const models::PosedMesh posed = pose.mesh(instance);
    if (posed.mirrored()) part.front_face = Winding::clockwise;
    if (map) part.picture = &model.images[map.image];

    const models::MeshShape shape = posed.shape();
    const bool has_uvs = map.uv_set < std::ssize(mesh.uv_sets);
    for (std::size_t i = 0; i < shape.positions.size(); ++i) {
        const glm::vec2 uv = has_uvs ? value_or(mesh.uv_sets[map.uv_set], i, 0) : glm::vec2{0};
        const glm::vec4 color = value_or(mesh.colors, i, 1) * surface.base_color;
        part.vertices.push_back({shape.positions[i],
                                 value_or(shape.normals, i, 0),
                                 value_or(shape.tangents, i, 0),
                                 map.transform * glm::vec3{uv, 1},
                                 {models::srgb_color(color), color.a}});
    }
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
        const models::PosedMesh posed = pose.mesh(instance);
        for (std::size_t i = 0; i < model_->meshes[instance.mesh].positions.size(); ++i) {
            bounds.include(posed.position(i));
        }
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
        models::orientation_from(up.value_or(model_ ? model_->up : glm::vec3{0, 1, 0}), {});
    return glm::mat4{glm::transpose(axes)} * scaling(static_cast<float>(scale_)) *
           translation(-center_);
}

}  // namespace rastrum::app
