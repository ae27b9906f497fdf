#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/command_line/command.hpp"
#include "kit/model/model.hpp"
#include "kit/scene/catalog.hpp"

/// A model file as the TARGET of a command.
namespace rastrum::app {

/// Adds the camera and shading flags; each that is given lands in `flags` as "name=value".
void declare_model_flags(Arguments& arguments, std::vector<std::string>& flags);

/// Loads the file and prints its warnings to standard error.
[[nodiscard]] kit::Model load_and_warn(const std::filesystem::path& file);

/// The same, as a scene that shows it with these "name=value" settings.
[[nodiscard]] kit::SceneInfo open_model(const std::filesystem::path& file,
                                        const std::vector<std::string>& settings);

}  // namespace rastrum::app
