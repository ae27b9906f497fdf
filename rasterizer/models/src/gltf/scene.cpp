#include <algorithm>
#include <internal/text_file.hpp>
#include <set>

#include "gltf/accessor.hpp"
#include "gltf/readers.hpp"
#include "model_limits.hpp"

namespace rastrum::models::gltf {
namespace {

constexpr std::size_t no_parent = -1;

/// An array of numbers as a glm vector or matrix of doubles.
template <class Value> Value precise_or(const JsonField& field, Value value) {
    constexpr std::size_t count = sizeof(Value) / sizeof(double);
    if (!field) return value;
    if (field.size() < count) field.fail("needs " + std::to_string(count) + " numbers");
    for (std::size_t i = 0; i < count; ++i) {
        glm::value_ptr(value)[i] = field.element(i).precise_number();
    }
    return value;
}

glm::dquat from_xyzw(const glm::dvec4& q) { return {q.w, q.x, q.y, q.z}; }

/// glTF allows only matrices that can be taken apart like this.
NodePlacement placement_of(const glm::dmat4& matrix) {
    NodePlacement placement{.translation = matrix[3]};
    glm::dmat3 axes{matrix};
    for (int axis = 0; axis < 3; ++axis) placement.scale[axis] = glm::length(axes[axis]);
    if (glm::determinant(axes) == 0) return placement;
    if (glm::determinant(axes) < 0) placement.scale.x *= -1;
    for (int axis = 0; axis < 3; ++axis) axes[axis] /= placement.scale[axis];
    placement.rotation = glm::quat_cast(axes);
    return placement;
}

ModelNode read_node(const JsonField& source, int parent) {
    ModelNode node{.name = printable(source.member("name").text()), .parent = parent};
    if (const JsonField matrix = source.member("matrix")) {
        node.matrix = precise_or(matrix, glm::dmat4(1));
        node.placement = placement_of(node.matrix);
    } else {
        node.placement = {precise_or(source.member("translation"), glm::dvec3(0)),
                          from_xyzw(precise_or(source.member("rotation"), glm::dvec4(0, 0, 0, 1))),
                          precise_or(source.member("scale"), glm::dvec3(1))};
        node.matrix = node.placement.matrix();
    }
    node.hidden = !extension(source, "KHR_node_visibility").member("visible").boolean_or(true);
    return node;
}

std::size_t index_into(const JsonField& array, const JsonField& index) {
    static_cast<void>(element_at(array, index));
    return index.natural();
}

std::vector<std::size_t> parents_of(const JsonField& nodes) {
    std::vector<std::size_t> parents(nodes.size(), no_parent);
    for (std::size_t i = 0; i < parents.size(); ++i) {
        for (const JsonField& child : nodes.element(i).member("children").elements()) {
            parents[index_into(nodes, child)] = i;
        }
    }
    return parents;
}

JsonField instance_attributes(const JsonField& node) {
    return extension(node, "EXT_mesh_gpu_instancing").member("attributes");
}

std::size_t stated_instances(const Document& document, const JsonField& node) {
    const JsonField attributes = instance_attributes(node);
    std::size_t count = 0;
    for (const std::string& name : attributes.keys()) {
        const JsonField accessor = document.item("accessors", attributes.member(name));
        count = std::max(count, accessor.member("count").natural());
    }
    return count;
}

/// Exporters put them in a mesh's extras, which may hold anything else as well.
void name_targets(const JsonField& source, ModelMesh& mesh) {
    using Kind = JsonField::Kind;
    const JsonField extras = source.member("extras");
    if (extras.kind() != Kind::object || extras.member("targetNames").kind() != Kind::array) return;
    const JsonField names = extras.member("targetNames");
    for (std::size_t i = 0; i < std::min(names.size(), mesh.targets.size()); ++i) {
        const JsonField name = names.element(i);
        if (name.kind() == Kind::text) mesh.targets[i].name = printable(name.text());
    }
}

}  // namespace

Scene::Scene(Document& document, Model& model)
    : document_(document),
      model_(model),
      nodes_(document.root().member("nodes")),
      placed_(nodes_.size(), no_index) {
    if (const JsonField scenes = document.root().member("scenes")) {
        const JsonField chosen = document.root().member("scene");
        const JsonField scene = chosen ? element_at(scenes, chosen) : scenes.element(0);
        warn_of_extensions(scene, model);
        for (const JsonField& root : scene.member("nodes").elements()) {
            add_tree(index_into(nodes_, root));
        }
    } else {
        // A file without scenes is a library; all of it is shown.
        const std::vector<std::size_t> parents = parents_of(nodes_);
        for (std::size_t i = 0; i < parents.size(); ++i) {
            if (parents[i] == no_parent) add_tree(i);
        }
    }
    if (primitives_of_mesh_.empty()) throw Error("its scene holds no meshes");
    scene_nodes_ = sources_.size();
    add_trees_of_joints();
}

/// Each node comes before its children, and those before its next sibling.
void Scene::add_tree(std::size_t root) {
    struct Waiting {
        std::size_t index;
        int parent;
        std::size_t depth;
    };
    for (std::vector<Waiting> waiting{{root, no_index, 1}}; !waiting.empty();) {
        const auto [index, parent, depth] = waiting.back();
        waiting.pop_back();
        const JsonField source = nodes_.element(index);
        if (placed_[index] != no_index) source.fail("has two parents, or is its own ancestor");
        if (source.member("mesh")) count_mesh(source);
        model_limits::node_depth.check(depth);
        model_limits::nodes.check(sources_.size() + 1 + instances_);

        placed_[index] = static_cast<int>(sources_.size());
        sources_.push_back(index);
        model_.nodes.push_back(read_node(source, parent));
        warn_of_extensions(source, model_);
        const JsonField children = source.member("children");
        for (std::size_t i = children.size(); i-- > 0;) {
            waiting.push_back({index_into(nodes_, children.element(i)), placed_[index], depth + 1});
        }
    }
}

/// Some exporters leave a skeleton out of the scene that it moves.
void Scene::add_trees_of_joints() {
    std::set<std::size_t> seen;
    std::vector<std::size_t> parents;
    for (std::size_t node = 0; node < scene_nodes_; ++node) {
        const JsonField skin = nodes_.element(sources_[node]).member("skin");
        if (!skin || !seen.insert(skin.natural()).second) continue;
        for (const JsonField& joint : document_.item("skins", skin).member("joints").elements()) {
            std::size_t root = index_into(nodes_, joint);
            if (placed_[root] != no_index) continue;
            if (parents.empty()) parents = parents_of(nodes_);
            for (std::size_t depth = 1; parents[root] != no_parent; root = parents[root]) {
                model_limits::node_depth.check(++depth);
            }
            add_tree(root);
        }
    }
}

void Scene::count_mesh(const JsonField& node) {
    const std::size_t copies = stated_instances(document_, node);
    model_limits::nodes.check(instances_ += copies);

    const JsonField mesh = document_.item("meshes", node.member("mesh"));
    const auto [entry, is_new] = primitives_of_mesh_.try_emplace(node.member("mesh").natural());
    if (is_new) {
        for (const JsonField& primitive : mesh.member("primitives").elements()) {
            model_limits::primitives.check(entry->second +=
                                           stated_primitives(document_, primitive));
        }
    }
    model_limits::primitives.check(primitives_ += entry->second * std::max<std::size_t>(copies, 1));
}

void Scene::add_meshes() {
    // A model keeps the joints in the mesh, so a mesh with two skins becomes two.
    std::map<std::pair<std::size_t, std::size_t>, std::vector<int>> added;
    for (std::size_t i = 0; i < scene_nodes_; ++i) {
        const JsonField source = nodes_.element(sources_[i]);
        const JsonField mesh = source.member("mesh");
        if (!mesh) continue;
        const auto [entry, is_new] =
            added.try_emplace({mesh.natural(), source.member("skin").natural_or(-1)});
        if (is_new) entry->second = add_mesh(source);
        model_.nodes[i].meshes = entry->second;

        JsonField weights = source.member("weights");
        if (!weights) weights = document_.item("meshes", mesh).member("weights");
        document_.spend(weights.size(), sizeof(float));
        for (std::size_t target = 0; target < weights.size(); ++target) {
            model_.nodes[i].morph_weights.push_back(weights.number_at(target));
        }
    }
    add_materials();
}

std::vector<int> Scene::add_mesh(const JsonField& node) {
    const JsonField source = document_.item("meshes", node.member("mesh"));
    const std::vector<SkinJoint> joints = joints_of(node);
    warn_of_extensions(source, model_);
    std::vector<int> added;
    for (const JsonField& primitive : source.member("primitives").elements()) {
        document_.spend(1, sizeof(ModelMesh));
        if (stated_primitives(document_, primitive) == 0) continue;
        ModelMesh mesh = read_primitive(document_, primitive, joints, model_);
        if (mesh.indices.empty()) continue;
        name_targets(source, mesh);

        std::optional<std::size_t> material;
        if (const JsonField index = primitive.member("material")) {
            material = index_into(document_.root().member("materials"), index);
        }
        mesh.material =
            materials_.try_emplace(material, static_cast<int>(materials_.size())).first->second;
        added.push_back(static_cast<int>(model_.meshes.size()));
        model_.meshes.push_back(std::move(mesh));
        mesh_paths_.push_back(primitive.path());
    }
    return added;
}

std::vector<SkinJoint> Scene::joints_of(const JsonField& node) const {
    if (!node.member("skin")) return {};
    const JsonField skin = document_.item("skins", node.member("skin"));
    std::vector<SkinJoint> joints;
    document_.spend(skin.member("joints").size(), sizeof(SkinJoint));
    for (const JsonField& joint : skin.member("joints").elements()) {
        joints.push_back({placed_[index_into(nodes_, joint)]});
    }
    if (const JsonField index = skin.member("inverseBindMatrices")) {
        Accessor source(document_, index);
        if (source.count() < joints.size()) source.fail("has fewer matrices than there are joints");
        const auto matrices = source.require_width(16, 16).read<glm::mat4>({0, joints.size()});
        for (std::size_t i = 0; i < joints.size(); ++i) joints[i].inverse_bind = matrices[i];
    }
    return joints;
}

void Scene::add_materials() {
    ModelImages::load_materials(model_, document_.folder(), [&](ModelImages& images) {
        // glTF's default is a rough white metal; matte white shows a shape better.
        std::vector<ModelMaterial> all(materials_.size(),
                                       {"", {.base_color = glm::vec4(1), .double_sided = false}});
        for (const auto& [index, place] : materials_) {
            if (!index) continue;
            const JsonField source = document_.root().member("materials").element(*index);
            all[place] = read_material(document_, source, images, model_);
        }
        return all;
    });

    for (std::size_t i = 0; i < model_.meshes.size(); ++i) {
        const auto& sets = model_.meshes[i].uv_sets;
        for (const ModelTexture& map : model_.materials[model_.meshes[i].material].surface.maps()) {
            if (!map || (map.uv_set < std::ssize(sets) && !sets[map.uv_set].empty())) continue;
            model_.warn(mesh_paths_[i] + " lacks TEXCOORD_" + std::to_string(map.uv_set) +
                        ", which its material uses");
        }
    }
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
        if (attributes.member("_COLOR_0"))
            model_.warn("the instances' colors, '_COLOR_0', are left out");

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
