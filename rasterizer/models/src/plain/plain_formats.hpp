#pragma once

#include <filesystem>
#include <rastrum/models/model.hpp>

/// The formats that are little more than lists of numbers. An Error gives the cause; the caller
/// adds the file's name.
namespace rastrum::models {

[[nodiscard]] Model read_obj(const std::filesystem::path& path);
[[nodiscard]] Model read_ply(const std::filesystem::path& path);
[[nodiscard]] Model read_stl(const std::filesystem::path& path);
[[nodiscard]] Model read_3mf(const std::filesystem::path& path);

}  // namespace rastrum::models
