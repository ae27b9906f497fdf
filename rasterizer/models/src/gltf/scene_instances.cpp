#include <algorithm>

#include "gltf/accessor.hpp"
#include "gltf/readers.hpp"

namespace rastrum::models::gltf {
namespace {

JsonField instance_attributes(const JsonField& node) {
    return extension(node, "EXT_mesh_gpu_instancing").member("attributes");
}

}  // namespace

std::size_t stated_instances(const Document& document, const JsonField& node) {
    const JsonField attributes = instance_attributes(node);
    std::size_t count = 0;
    for (const std::string& name : attributes.keys()) {
        const JsonField accessor = document.item("accessors", attributes.member(name));
        count = std::max(count, accessor.member("count").natural());
    }
    return count;
}

void Scene::add_instances() {
    for (std::size_t index = 0; index < placed_.size(); ++index) {
        const int parent = placed_[index];
        if (parent == no_index || model_.nodes[parent].meshes.empty()) continue;
        const JsonField attributes = instance_attributes(nodes_.element(index));
        if (!attributes) continue;

        const std::size_t count = stated_instances(document_, nodes_.element(index));
        const auto values_of = [&](const char* name, std::size_t width, const glm::dvec4& absent) {
            std::vector<glm::dvec4> values;
            if (attributes.member(name)) {
                Accessor source(document_, attributes.member(name));
                values = source.require_width(width, width).read(source.all(), absent);
            }
            values.resize(count, absent);
            return values;
        };
        const auto places = values_of("TRANSLATION", 3, glm::dvec4(0));
        const auto turns = values_of("ROTATION", 4, {0, 0, 0, 1});
        const auto scales = values_of("SCALE", 3, glm::dvec4(1));
        if (attributes.member("_COLOR_0")) {
            model_.warn("the instances' colors, '_COLOR_0', are left out");
        }

        ModelNode child = model_.nodes[parent];
        child.parent = parent;
        child.hidden = false;
        model_.nodes[parent].meshes.clear();
        document_.spend(count, child.morph_weights.size() * sizeof(float));
        for (std::size_t i = 0; i < count; ++i) {
            child.placement = {places[i], from_xyzw(turns[i]), scales[i]};
            child.matrix = child.placement.matrix();
            instances_of_node_[parent].push_back(static_cast<int>(model_.nodes.size()));
            model_.nodes.push_back(child);
        }
    }
}

std::vector<int> Scene::mesh_holders(int node) const {
    const auto found = instances_of_node_.find(node);
    return found == instances_of_node_.end() ? std::vector{node} : found->second;
}

}  // namespace rastrum::models::gltf
