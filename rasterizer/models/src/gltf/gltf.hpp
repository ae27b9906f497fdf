#pragma once

#include <filesystem>
#include <optional>
#include <rastrum/models/model.hpp>

namespace rastrum::models {

/// Reads glTF 2, as text or as GLB. Version 1 is another format altogether, and gives nothing.
[[nodiscard]] std::optional<Model> read_gltf(const std::filesystem::path& file);

}  // namespace rastrum::models
