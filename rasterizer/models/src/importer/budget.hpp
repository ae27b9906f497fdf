#pragma once

#include <cstddef>
#include <filesystem>
#include <rastrum/image.hpp>
#include <span>
#include <vector>

/// The processor time and memory that this process may use, which the kernel enforces. They grow
/// with the bytes read, so a large model loads and a small file that claims to be huge does not.
namespace rastrum::models::importer {

inline constexpr const char* out_of_memory =
    "it needs more than the importer's memory limit for a file of its size, or than there is";

void start_budget();

/// Reads a file and raises the budget to match.
[[nodiscard]] std::vector<std::byte> read_budgeted(const std::filesystem::path& path);

/// For decoding images, which have limits of their own, and for handing over the result.
void lift_budget();

/// Starts the time afresh, and raises the memory by what the images hold.
void resume_budget(std::span<const Image> images);

}  // namespace rastrum::models::importer
