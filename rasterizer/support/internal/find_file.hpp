#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace rastrum {

/// The file that a model in `folder` means by `name`, which may have been written on another
/// system: with backslashes, another case, accents or code page, or the folders of its author's
/// disk. An exact match wins; two equally good inexact ones are an Error that names both.
[[nodiscard]] std::optional<std::filesystem::path> find_file(const std::filesystem::path& folder,
                                                             std::string_view name);

/// A program or module that Rastrum installs in libexec/rastrum, or that lies beside this program.
/// A program's name needs no ".exe".
[[nodiscard]] std::optional<std::filesystem::path> find_helper(const std::string& name);

}  // namespace rastrum
