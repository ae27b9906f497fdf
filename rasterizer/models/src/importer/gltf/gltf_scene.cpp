#include "importer/gltf/gltf_scene.hpp"

#include <algorithm>
#include <rastrum/error.hpp>

namespace rastrum::models::importer {
namespace {

/// A file without scenes is a library; all of it is shown.
Json scene_roots(const GltfDocument& document) {
    const Json& source = document.json();
    if (!member(source, {"scenes"}).empty()) {
        return document.item("scenes", source.value("scene", Json(0u)))
            .value("nodes", Json::array());
    }
    std::set<std::size_t> roots;
    while (roots.size() < member(source, {"nodes"}).size()) roots.insert(roots.size());
    for (const Json& node : member(source, {"nodes"})) {
        for (const Json& child : member(node, {"children"})) roots.erase(child.get<std::size_t>());
    }
    return roots;
}

std::pair<std::size_t, int> mesh_and_skin(const Json& node) {
    return {node["mesh"], node.value("skin", no_index)};
}

/// A strip, a fan, a loop and points have about one primitive for each index.
std::size_t indices_per_primitive(const Json& primitive) {
    constexpr int lines = 1;
    constexpr int triangles = 4;
    const int mode = primitive.value("mode", triangles);
    return mode == triangles ? 3 : mode == lines ? 2 : 1;
}

}  // namespace

GltfScene::GltfScene(const GltfDocument& document)
    : document_(document), roots_(scene_roots(document)) {
    for (const Json& root : roots_) visit(root, 1);
    if (meshes_.empty()) throw Error("its scene holds no meshes");
}

std::size_t GltfScene::mesh_number(const Json& node) const {
    return meshes_.at(mesh_and_skin(node));
}

void GltfScene::visit(const Json& index, std::size_t depth) {
    const Json& node = document_.item("nodes", index);
    model_limits::node_depth.check(depth);
    if (!nodes_.insert(index.get<std::size_t>()).second) {
        throw Error("node " + index.dump() + " has two parents, or is its own ancestor");
    }
    if (node.contains("mesh")) count_mesh(node);
    model_limits::nodes.check(nodes_.size() + instances_);
    for (const Json& child : member(node, {"children"})) visit(child, depth + 1);
}

void GltfScene::count_mesh(const Json& node) {
    std::size_t copies = 0;
    for (const Json& accessor : instance_attributes(node)) {
        copies = std::max(copies, length_of(accessor));
    }
    model_limits::nodes.check(instances_ += copies);

    for (const Json& primitive : document_.item("meshes", node["mesh"]).at("primitives")) {
        const Json& counted = primitive.contains("indices")
                                  ? primitive["indices"]
                                  : member(primitive, {"attributes", "POSITION"});
        if (!counted.is_number()) continue;
        primitives_ += length_of(counted) / indices_per_primitive(primitive) *
                       std::max<std::size_t>(copies, 1);
        model_limits::primitives.check(primitives_);
    }
    meshes_.try_emplace(mesh_and_skin(node), meshes_.size());
}

/// Cut off far past every limit, so that sums and products cannot wrap around.
std::size_t GltfScene::length_of(const Json& accessor) const {
    const std::size_t count = document_.item("accessors", accessor).at("count");
    return std::min<std::size_t>(count, std::numeric_limits<std::uint32_t>::max());
}

}  // namespace rastrum::models::importer
