#include <rastrum/models/model.hpp>

#include <algorithm>
#include <cmath>
#include <rastrum/error.hpp>
#include <rastrum/models/model_pose.hpp>

#include "model_limits.hpp"

namespace rastrum::models {
namespace {

void require_of_model(bool condition, const char* fault) {
    if (!condition) throw Error(fault);
}

template <class Item> bool is_index_into(const std::vector<Item>& items, std::int64_t index) {
    return index >= 0 && index < std::ssize(items);
}

void check_mesh(const Model& model, const ModelMesh& mesh) {
    require_of_model(is_index_into(model.materials, mesh.material), "a mesh has no material");
    require_of_model(mesh.corners() >= 1 && mesh.corners() <= 3 && !mesh.indices.empty() &&
                         mesh.indices.size() % mesh.corners() == 0,
                     "a mesh ends inside a face");
    const std::size_t count = mesh.positions.size();
    require_of_model(*std::max_element(mesh.indices.begin(), mesh.indices.end()) < count,
                     "a vertex index is out of range");
    const auto fits = [&](const auto& array) { return array.empty() || array.size() == count; };
    require_of_model(fits(mesh.normals) && fits(mesh.tangents) && fits(mesh.colors) &&
                         std::all_of(mesh.uv_sets.begin(), mesh.uv_sets.end(), fits),
                     "an attribute does not fit its mesh");
    for (const MorphTarget& target : mesh.targets) {
        require_of_model(fits(target.positions) && fits(target.normals) && fits(target.tangents),
                         "a morph target does not fit its mesh");
    }
    require_of_model(mesh.influences.size() == (mesh.joints.empty() ? 0 : count),
                     "a skin does not fit its mesh");
    for (const SkinJoint& joint : mesh.joints) {
        require_of_model(is_index_into(model.nodes, joint.node), "a joint is not in the scene");
    }
    for (const Influences& influences : mesh.influences) {
        for (const int joint : influences.joints) {
            require_of_model(is_index_into(mesh.joints, joint), "a joint index is out of range");
        }
    }
}

void check_nodes(const Model& model) {
    model_limits::nodes.check(model.nodes.size());
    std::vector<std::size_t> depths;
    for (const ModelNode& node : model.nodes) {
        const bool is_root = node.parent == no_index;
        require_of_model(is_root || is_index_into(depths, node.parent), "a node has no parent");
        depths.push_back(is_root ? 0 : depths[node.parent] + 1);
        model_limits::node_depth.check(depths.back());
        for (const int mesh : node.meshes) {
            require_of_model(is_index_into(model.meshes, mesh), "a mesh index is out of range");
        }
    }
}

void check_channel(const Model& model, const AnimationChannel& channel) {
    using Property = AnimationChannel::Property;
    const auto is_finite = [](float number) { return std::isfinite(number); };
    require_of_model(is_index_into(model.nodes, channel.node), "an animation has no target");
    require_of_model(!channel.times.empty() &&
                         std::all_of(channel.times.begin(), channel.times.end(), is_finite) &&
                         std::is_sorted(channel.times.begin(), channel.times.end()),
                     "an animation's key times do not rise");
    require_of_model(channel.property == Property::morph_weights ||
                         channel.width() == (channel.property == Property::rotation ? 4 : 3),
                     "an animation's values do not fit its key times");
}

}  // namespace

void Influences::add(int joint, float weight) {
    for (int i = 0; i < most; ++i) {
        if (weight > weights[i]) {
            std::swap(weight, weights[i]);
            std::swap(joint, joints[i]);
        }
    }
}

glm::dmat4 NodePlacement::matrix() const {
    glm::dmat4 result = glm::mat4_cast(glm::normalize(rotation));
    for (int axis = 0; axis < 3; ++axis) result[axis] *= scale[axis];
    result[3] = {translation, 1};
    return result;
}

double ModelAnimation::seconds() const {
    float last = 0;
    for (const AnimationChannel& channel : channels) last = std::max(last, channel.times.back());
    return last;
}

std::size_t Model::count(Topology topology) const {
    std::size_t total = 0;
    for (const MeshInstance instance : instances_of(*this)) {
        const ModelMesh& mesh = meshes[instance.mesh];
        if (mesh.topology == topology) total += mesh.primitives();
    }
    return total;
}

void Model::warn(std::string warning) {
    constexpr std::size_t most_warnings = 20;
    if (warnings.size() > most_warnings) return;
    if (std::find(warnings.begin(), warnings.end(), warning) != warnings.end()) return;
    if (warnings.size() == most_warnings) warning = "further warnings are left out";
    warnings.push_back(std::move(warning));
}

void check_model(const Model& model) {
    for (const ModelMesh& mesh : model.meshes) check_mesh(model, mesh);
    check_nodes(model);
    for (const ModelMaterial& material : model.materials) {
        for (const ModelTexture& map : material.surface.maps()) {
            require_of_model(!map || is_index_into(model.images, map.image), "a map has no image");
            require_of_model(map.uv_set >= 0, "a map has no texture coordinates");
        }
    }
    for (const ModelAnimation& animation : model.animations) {
        for (const AnimationChannel& channel : animation.channels) check_channel(model, channel);
    }
    const std::size_t primitives = model.count(Topology::triangles) + model.count(Topology::lines) +
                                   model.count(Topology::points);
    require_of_model(primitives > 0, "it holds no triangles, lines or points");
    model_limits::primitives.check(primitives);
}

}  // namespace rastrum::models
