#pragma once

#include <filesystem>

#include "kit/model/model.hpp"

namespace rastrum::kit {

/// A three.js JSON file as a Model. An Error gives the cause; the caller adds the file's name.
[[nodiscard]] Model model_from_threejs(const std::filesystem::path& path);

}  // namespace rastrum::kit
