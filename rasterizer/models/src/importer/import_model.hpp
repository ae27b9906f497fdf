#pragma once

#include <filesystem>

#include "kit/model/model.hpp"

namespace rastrum::importer {

/// An Error gives the cause; the caller adds the file's name.
[[nodiscard]] kit::Model import_model(const std::filesystem::path& path);

}  // namespace rastrum::importer
