#include "painter/model_parts.hpp"

#include <algorithm>

#include "mesh_tools.hpp"
#include "painter/model_materials.hpp"
#include "uv_slots.hpp"

namespace rastrum::models {
namespace {

using StockVertex = shaders::MaterialVertex<float>;

/// The array is freed at once, so that a large model is never in memory twice.
template <class Member, class Value>
void hand_over(const Device& device, std::vector<Value> values, ModelPart& part,
               Member StockVertex::*attribute, const Member& otherwise = Member(0.f)) {
    if (values.empty()) {
        part.vertices.constant(attribute, otherwise);
    } else {
        part.vertices.bind(attribute, device.buffer(values));
    }
}

void hand_over_uvs(const Device& device, std::vector<std::vector<glm::vec2>> sets,
                   const UvSlots& slots, ModelPart& part) {
    const auto take = [&](int set) {
        return set >= 0 && set < std::ssize(sets) ? std::move(sets[set]) : std::vector<glm::vec2>();
    };
    std::vector<glm::vec2> first = take(slots.sets[0]);
    if (slots.sets[1] == no_index) {
        return hand_over(device, std::move(first), part, &StockVertex::uvs);
    }
    std::vector<glm::vec2> second = take(slots.sets[1]);
    std::vector<glm::vec4> both(std::max(first.size(), second.size()));
    first.resize(both.size(), glm::vec2(0));
    second.resize(both.size(), glm::vec2(0));
    for (std::size_t i = 0; i < both.size(); ++i) both[i] = {first[i], second[i]};
    hand_over(device, std::move(both), part, &StockVertex::uvs);
}

std::string label_of(const Model& model, MeshInstance instance) {
    const std::string& node = model.nodes[instance.node].name;
    const std::string& material = model.materials[model.meshes[instance.mesh].material].name;
    if (node.empty() || material.empty()) return node + material;
    return node + ": " + material;
}

}  // namespace

ModelParts::ModelParts(Device device, Model model, const glm::dmat4& from_model)
    : device_(std::move(device)),
      model_(std::move(model)),
      from_model_(from_model),
      edges_(model_.meshes.size()) {
    check_model(model_);
    const std::vector<shaders::MetallicRoughnessMaterial> materials =
        upload_materials(device_, model_);
    release(model_.images);

    const std::vector<MeshInstance> instances = instances_of(model_);
    std::vector<std::size_t> uses(model_.meshes.size());
    for (const MeshInstance instance : instances) ++uses[instance.mesh];
    extras_.resize(instances.size());

    const ModelPose pose(model_);
    std::vector<std::size_t> first_part(model_.meshes.size(), instances.size());
    for (const MeshInstance instance : instances) {
        ModelMesh& mesh = model_.meshes[instance.mesh];
        std::size_t& first = first_part[instance.mesh];
        first = std::min(first, parts_.size());
        ModelPart part = first < parts_.size()
                             ? parts_[first]
                             : part_for(mesh, model_.materials[mesh.material].surface);
        part.instance = instance;
        part.material = materials[mesh.material];
        part.state.label = label_of(model_, instance);
        parts_.push_back(std::move(part));

        const bool is_last_use = --uses[instance.mesh] == 0 && model_.animations.empty();
        place(parts_.size() - 1, pose.mesh(instance),
              is_last_use ? MeshShape{std::move(mesh.positions), std::move(mesh.normals),
                                      std::move(mesh.tangents)}
                          : MeshShape{mesh.positions, mesh.normals, mesh.tangents});
    }
}

/// All that no pose changes.
ModelPart ModelParts::part_for(ModelMesh& mesh, const ModelSurface& surface) const {
    constexpr std::array modes{Mode::points, Mode::lines, Mode::triangles};
    ModelPart part{.indices = device_.indices(mesh.indices),
                   .state = {.mode = modes[mesh.corners() - 1],
                             .cull = surface.double_sided ? Cull::none : Cull::back,
                             .depth = DepthTest::less_equal},
                   .surface = surface};
    hand_over(device_, std::move(mesh.colors), part, &StockVertex::color, {1, 1, 1, 1});
    hand_over_uvs(device_, std::move(mesh.uv_sets), UvSlots(surface), part);
    return part;
}

void ModelParts::place(std::size_t index, const PosedMesh& posed, MeshShape shape) {
    ModelPart& part = parts_[index];
    posed.reshape(shape, from_model_);
    const bool mirrored = posed.mirrored() != (glm::determinant(from_model_) < 0);
    part.state.front_face = mirrored ? Winding::clockwise : Winding::counterclockwise;

    Extra& extra = extras_[index];
    extra.has_normals = part.state.mode == Mode::triangles ||
                        std::any_of(shape.normals.begin(), shape.normals.end(),
                                    [](const glm::vec3& normal) { return normal != glm::vec3(0); });
    hand_over(device_, std::move(shape.tangents), part, &StockVertex::tangent);
    hand_over(device_, std::move(shape.normals), part, &StockVertex::normal);
    part.vertices.bind(&StockVertex::position, device_.buffer(shape.positions));
    if (part.surface.alpha == ModelSurface::Alpha::blend) {
        extra.positions_to_sort = std::move(shape.positions);
    }
}

void ModelParts::animate(int animation, double seconds) {
    const ModelPose pose(model_, animation, seconds);
    if (model_.animations.empty()) return;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const ModelMesh& mesh = mesh_of(parts_[i]);
        place(i, pose.mesh(parts_[i].instance), {mesh.positions, mesh.normals, mesh.tangents});
    }
}

IndexBuffer ModelParts::edges_of(const ModelPart& part) {
    IndexBuffer& edges = edges_[part.instance.mesh];
    if (!edges) edges = device_.indices(edge_indices(mesh_of(part).indices));
    return edges;
}

}  // namespace rastrum::models
