#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "kit/scene/catalog.hpp"
#include "program/command_line/command.hpp"
#include "program/command_line/sequence.hpp"

/// A model file as the TARGET of a command.
namespace rastrum::app {

/// Adds the camera and shading flags; each that is given lands in `flags` as "name=value".
void declare_model_flags(Arguments& arguments, std::vector<std::string>& flags);

/// The frames of one whole turn, if the flags ask for a turntable.
[[nodiscard]] std::optional<FrameRange> turntable_frames(const std::vector<std::string>& flags,
                                                         double fps);

void print_warnings(const std::filesystem::path& file, const std::vector<std::string>& warnings);

/// Loads the file, as a scene that shows it with these "name=value" settings.
[[nodiscard]] kit::SceneInfo open_model(const std::filesystem::path& file,
                                        const std::vector<std::string>& settings);

}  // namespace rastrum::app
