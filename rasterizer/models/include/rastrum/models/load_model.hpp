#pragma once

#include <filesystem>
#include <rastrum/detail/helper_folder.hpp>
#include <rastrum/models/model.hpp>

// The CMake target defines it for the projects that use it.
#ifndef RASTRUM_IMPORTER
#define RASTRUM_IMPORTER ""
#endif

namespace rastrum::models {

struct LoadOptions {
    /// Whether triangles get tangents where the file has none. The stock shaders do without.
    bool tangents = true;
    /// The program rastrum-import, in which Assimp reads the formats other than glTF, OBJ, PLY,
    /// STL, 3MF and three.js JSON. If it is not here, it is looked for beside the running program,
    /// and in ../libexec/rastrum from there.
    std::filesystem::path importer = RASTRUM_IMPORTER;
};

/// Reads a model of any format, with its materials and textures. What is left out of its look is
/// named in its `warnings`. A failure is an Error that names the file. Any thread may call this.
[[nodiscard]] Model load_model(const std::filesystem::path& path, const LoadOptions& options = {});

/// Whether there is an importer, for FBX, Collada and the like.
[[nodiscard]] bool can_import_models(const LoadOptions& options = {});

}  // namespace rastrum::models
