#pragma once

#include <assimp/scene.h>

#include <filesystem>
#include <map>
#include <span>
#include <string>

#include "model_images.hpp"

/// From Assimp's structures to a Model.
namespace rastrum::models::importer {

/// Assimp's bones and animations name their nodes. Of several with one name, the first is meant.
using NodesByName = std::map<std::string, int>;

[[nodiscard]] inline glm::vec3 to_glm(const aiVector3D& v) { return {v.x, v.y, v.z}; }
[[nodiscard]] inline glm::mat4 to_glm(const aiMatrix4x4& m) {
    return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2,
            m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

/// Assimp's pairs of a pointer and a count, where the pointer may be null whatever the count.
template <class Item> [[nodiscard]] std::span<Item> items(Item* first, unsigned count) {
    return {first, first != nullptr ? count : 0};
}

/// The indices of the triangles of each of a scene's meshes.
using SceneTriangles = std::vector<std::vector<std::uint32_t>>;

/// Textures are looked for from `folder`.
void convert_scene(const aiScene& scene, const SceneTriangles& triangles,
                   const std::string& extension, const std::filesystem::path& folder, Model& model);

/// One mesh for each kind of primitive that the source holds; none has a material yet.
[[nodiscard]] std::vector<ModelMesh> convert_mesh(const aiMesh& source,
                                                  const std::vector<std::uint32_t>& triangles,
                                                  const NodesByName& nodes);

/// An MD5 mesh names a game's shader, from which the names of its images can only be guessed.
[[nodiscard]] ModelMaterial md5_material(const aiMaterial& source, ModelImages& images);

[[nodiscard]] ModelMaterial convert_material(const aiScene& scene, const aiMaterial& source,
                                             ModelImages& images);

[[nodiscard]] ModelAnimation convert_animation(const aiAnimation& source, const NodesByName& nodes);

}  // namespace rastrum::models::importer
