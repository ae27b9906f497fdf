#pragma once

#include <filesystem>
#include <optional>
#include <rastrum/models/model.hpp>

/// Assimp runs in a program of its own. Loading that library would slow every start of this one,
/// and a damaged file can crash it or send it into an endless loop.
namespace rastrum::models {

/// As LoadOptions::importer says; there is none in a build without Assimp.
[[nodiscard]] std::optional<std::filesystem::path> find_importer(
    const std::filesystem::path& stated);

/// However the importer ends, the result is a model or an Error that gives the cause.
[[nodiscard]] Model run_importer(const std::filesystem::path& importer,
                                 const std::filesystem::path& file);

}  // namespace rastrum::models
