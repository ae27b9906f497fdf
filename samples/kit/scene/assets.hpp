#pragma once

#include <filesystem>
#include <rastrum/device.hpp>
#include <string_view>

namespace rastrum::kit {

/// Where a file of samples/assets is, given as "textures/sky.png": in the folder that the
/// environment variable RASTRUM_ASSETS names, or else in ../share/rastrum/assets from the program.
/// A missing file is an Error.
[[nodiscard]] std::filesystem::path asset_path(std::string_view name);

/// A picture of samples/assets/textures, given as "sky.png".
[[nodiscard]] Image texture_image(std::string_view name);

/// The same on a device: upright, with mipmaps.
[[nodiscard]] Texture asset_texture(const Device& device, std::string_view name);

}  // namespace rastrum::kit
