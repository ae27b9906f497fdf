#pragma once

#include <optional>
#include <rastrum/image.hpp>
#include <rastrum/texture.hpp>

/// Filtering mixes the texels that are seen with those that are not, and mip levels do so more.
namespace rastrum::models {

/// Gives each clear texel the color of those near it that are not, in place of the black or white
/// that would otherwise fringe every edge.
[[nodiscard]] Image with_colors_spread(Image image);

/// Averaged and then cut off, thin wires vanish and small holes close. From the first mip level at
/// which that happens, this makes alpha the share of the image's texels that pass the cutoff, and
/// returns that level. The texture is the image, with mipmaps and its bottom row at t = 0.
std::optional<int> store_coverage(const Texture& texture, const Image& image, float cutoff);

}  // namespace rastrum::models
