#pragma once

#include <filesystem>
#include <rastrum/models/model.hpp>

namespace rastrum::models {

/// A three.js JSON file as a Model. An Error gives the cause; the caller adds the file's name.
[[nodiscard]] Model model_from_threejs(const std::filesystem::path& path);

struct ThreeJsModel;

/// Also names what of the file's look is left out.
[[nodiscard]] ThreeJsModel parse_threejs(std::string_view text, std::vector<std::string>& warnings);

}  // namespace rastrum::models
