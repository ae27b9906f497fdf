#pragma once

#include <filesystem>
#include <rastrum/models/model.hpp>

namespace rastrum::models::importer {

/// An Error gives the cause; the caller adds the file's name.
[[nodiscard]] Model import_model(const std::filesystem::path& path);

}  // namespace rastrum::models::importer
