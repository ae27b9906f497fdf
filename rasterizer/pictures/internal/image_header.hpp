#pragma once

#include <cstddef>
#include <filesystem>
#include <glm/vec2.hpp>
#include <optional>
#include <span>
#include <vector>

/// An image past the limit is often a file of gigabytes, which need not be read to refuse it.
namespace rastrum {

/// The first megabyte of a file, or all that can be read of it. That holds an image's header,
/// unless a JPEG has a great deal of metadata before it.
[[nodiscard]] std::vector<std::byte> read_image_start(const std::filesystem::path& path);

/// The size that the header claims, however large. Nothing for bytes that hold no whole header.
[[nodiscard]] std::optional<glm::ivec2> stated_image_size(std::span<const std::byte> start);

}  // namespace rastrum
