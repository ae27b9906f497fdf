#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <internal/text_file.hpp>
#include <set>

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

std::vector<std::size_t> parents_of(const JsonField& nodes) {
    std::vector<std::size_t> parents(nodes.size(), no_parent);
    for (std::size_t i = 0; i < parents.size(); ++i) {
        for (const JsonField& child : nodes.element(i).member("children").elements()) {
            parents[index_into(nodes, child)] = i;
        }
    }
    return parents;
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

}  // namespace rastrum::models::gltf
