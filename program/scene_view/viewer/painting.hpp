#pragma once

#include <string>
#include <vector>

#include "kit/text.hpp"
#include "program/scene_view/viewer/layout.hpp"

/// The colors of the window, and the few ways of drawing that it needs.
namespace rastrum::window::viewer {

namespace colors {
inline constexpr Rgba8 stage{14, 15, 18, 255};
inline constexpr Rgba8 sidebar{30, 33, 40, 255};
inline constexpr Rgba8 raised{44, 49, 60, 255};
inline constexpr Rgba8 text{228, 231, 236, 255};
inline constexpr Rgba8 muted{150, 158, 172, 255};
inline constexpr Rgba8 accent{255, 196, 92, 255};
}  // namespace colors

inline constexpr int padding = 10;
inline constexpr int line_spacing = 14;

void fill(Image& screen, const Area& area, Rgba8 color);
/// As far as it fits.
void paste(Image& screen, const Image& picture, glm::ivec2 corner);

/// Breaks text into lines no wider than `width` pixels, at spaces where it can.
[[nodiscard]] std::vector<std::string> wrap(std::string_view text, int width,
                                            const TextStyle& style = {});

/// Writes wrapped text from the area's corner on, and returns the row below it.
int write(Image& screen, std::string_view text, const Area& area, const TextStyle& style);

/// Writes an error, if there is one, on a band across the top of the area.
void write_banner(Image& screen, std::string_view text, const Area& area);

}  // namespace rastrum::window::viewer
