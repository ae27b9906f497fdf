#pragma once

#include "importer/gltf/gltf_document.hpp"
#include "importer/prepared_file.hpp"

namespace rastrum::models::importer {

inline constexpr const char* draco_extension = "KHR_draco_mesh_compression";

/// Builds the file that Assimp is given: the default scene's nodes, meshes and skins.
void rewrite_gltf(GltfDocument& document, PreparedFile& file);

}  // namespace rastrum::models::importer
