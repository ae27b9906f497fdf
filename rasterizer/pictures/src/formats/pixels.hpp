#pragma once

#include <span>

#include "formats/formats.hpp"

/// What several formats do to their pixels.
namespace rastrum::formats {

/// A side as a header states it, however large.
[[nodiscard]] int stated_side(std::uint32_t side);

/// Transparent black.
[[nodiscard]] Picture blank_picture(Size size, bool deep);

/// An index past the palette's end is an Error.
[[nodiscard]] Rgba8 palette_color(std::span<const Rgba8> palette, std::uint32_t index);
/// From three bytes a color, red first.
[[nodiscard]] std::vector<Rgba8> rgb_palette(std::string_view bytes);
/// From 0xAARRGGBB.
[[nodiscard]] Rgba8 argb_color(std::uint32_t bits);
inline constexpr std::uint32_t opaque_argb = 0xFF000000;

/// Many writers leave zeros in an alpha channel that they do not mean.
void make_opaque_if_invisible(Image& image);
void divide_by_alpha(Image& image);

/// `orientation` is EXIF's, 1 to 8.
[[nodiscard]] Picture turned_upright(Picture picture, int orientation);

}  // namespace rastrum::formats
