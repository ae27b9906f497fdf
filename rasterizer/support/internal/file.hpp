#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

/// Whole files in and out. A failure is an Error that names the file and the cause.
namespace rastrum {

/// Reads a file or a pipe of at most limits::file_size bytes.
[[nodiscard]] std::vector<std::byte> read_file(const std::filesystem::path& path);

/// Writes a file whole or not at all: after a full disk or an interrupt, the previous file is
/// still there. The folder must exist.
void write_file(const std::filesystem::path& path, std::span<const std::byte> contents);
void write_file(const std::filesystem::path& path, std::string_view contents);

/// Creates a folder and its parents, unless they exist.
void create_folder(const std::filesystem::path& path);

}  // namespace rastrum
