#pragma once

#include <filesystem>
#include <rastrum/models/model.hpp>

namespace rastrum::models {

struct LoadOptions {
    /// Whether triangles get tangents where the file has none. The stock shaders do without.
    bool tangents = true;
};

/// Reads a model of any format, with its materials and textures. What is left out of its look is
/// named in its `warnings`. A failure is an Error that names the file. Any thread may call this.
[[nodiscard]] Model load_model(const std::filesystem::path& path, const LoadOptions& options = {});

/// Whether FBX, Collada and the other formats that are read through Assimp can be loaded.
[[nodiscard]] bool can_import_models();

}  // namespace rastrum::models
