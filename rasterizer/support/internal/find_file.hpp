#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace rastrum {

/// The file that a model in `folder` means by `name`, which may have been written on another
/// system: with backslashes, another case, accents or code page, or the folders of its author's
/// disk. An exact match wins; two equally good inexact ones are an Error that names both.
[[nodiscard]] std::optional<std::filesystem::path> find_file(const std::filesystem::path& folder,
                                                             std::string_view name);

}  // namespace rastrum
