#pragma once

#include <filesystem>
#include <string>
#include <string_view>

/// Assimp misreads some ordinary files, and some that are cut short, without a word. So text is
/// normalized and checked before it sees it.
namespace rastrum::models::importer {

struct PreparedFile {
    std::string extension;  ///< chooses Assimp's reader
    std::string bytes;
};

/// An Error gives the cause.
[[nodiscard]] PreparedFile prepare_file(const std::filesystem::path& path);

/// The same for a file that the model refers to.
[[nodiscard]] std::string prepare_other(std::string_view bytes, const std::string& extension);

}  // namespace rastrum::models::importer
