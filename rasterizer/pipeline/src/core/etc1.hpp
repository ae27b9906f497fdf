#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "rastrum/image.hpp"

// Ericsson Texture Compression. Textures are decoded as they are uploaded.
namespace rastrum::detail {

[[nodiscard]] std::size_t etc1_size(int width, int height);

/// The rows of `width` texels, in the order that the blocks have them.
[[nodiscard]] std::vector<Rgba8> decode_etc1(std::span<const std::byte> blocks, int width,
                                             int height);

}  // namespace rastrum::detail
