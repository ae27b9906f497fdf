#pragma once

#include <map>
#include <set>

#include "importer/gltf/gltf_document.hpp"

namespace rastrum::models::importer {

/// The nodes of a glTF file's default scene. Their tree and their counts are checked against the
/// limits from the JSON alone, before any buffer is read.
class GltfScene {
public:
    explicit GltfScene(const GltfDocument& document);

    [[nodiscard]] const Json& roots() const { return roots_; }
    [[nodiscard]] bool holds(std::size_t node) const { return nodes_.contains(node); }
    /// Counts the scene's meshes from 0. Assimp keeps a skin in the mesh, so a mesh with two skins
    /// counts as two.
    [[nodiscard]] std::size_t mesh_number(const Json& node) const;

private:
    void visit(const Json& index, std::size_t depth);
    void count_mesh(const Json& node);
    [[nodiscard]] std::size_t length_of(const Json& accessor) const;

    const GltfDocument& document_;
    Json roots_;
    std::set<std::size_t> nodes_;
    std::map<std::pair<std::size_t, int>, std::size_t> meshes_;  ///< by mesh and skin
    std::size_t instances_ = 0;  ///< of EXT_mesh_gpu_instancing; each becomes a node
    std::size_t primitives_ = 0;
};

}  // namespace rastrum::models::importer
