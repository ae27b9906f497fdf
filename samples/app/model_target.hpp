#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/command_line/command.hpp"
#include "kit/scene/catalog.hpp"

/// A model file as the TARGET of a command.
namespace rastrum::app {

/// Adds the camera and shading flags; each that is given lands in `flags` as "name=value".
void declare_model_flags(Arguments& arguments, std::vector<std::string>& flags);

/// Loads the file, as a scene that shows it.
[[nodiscard]] kit::SceneInfo open_model(const std::filesystem::path& file,
                                        const std::vector<std::string>& flags);

}  // namespace rastrum::app
