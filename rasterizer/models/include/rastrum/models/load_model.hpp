#pragma once

#include <filesystem>
#include <rastrum/models/model.hpp>

namespace rastrum::models {

/// Whether formats other than three.js JSON can be read, which takes a build with Assimp.
[[nodiscard]] bool can_import_models();

/// Reads a model with its materials and textures. A failure is an Error that names the file.
[[nodiscard]] Model load_model(const std::filesystem::path& path);

}  // namespace rastrum::models
