#pragma once

#include <glm/vec2.hpp>
#include <rastrum/image.hpp>
#include <string_view>

/// Text that has the same pixels on every system: for scenes, and for a window without a font.
namespace rastrum::window {

/// The built-in font's measures, in pixels at scale 1.
inline constexpr int font_line_height = 12;
inline constexpr int font_capital_height = 7;  ///< from the top of a line to its baseline
inline constexpr int font_cell_width = 7;      ///< of every character in fixed-width text

struct TextStyle {
    Rgba8 color{255, 255, 255, 255};
    int scale = 1;  ///< picture pixels per font pixel
    bool fixed_width = false;
};

/// The width of the widest line and the height of all the lines, in pixels.
[[nodiscard]] glm::ivec2 text_size(std::string_view text, const TextStyle& style = {});

/// Writes UTF-8 text with its top left corner at a pixel. A line feed starts a new line, anything
/// else outside printable ASCII shows as "?", and what falls outside the picture is left out.
void draw_text(Image& image, std::string_view text, int column, int row,
               const TextStyle& style = {});

/// Sets the pixels of a rectangle, as far as they lie inside the picture.
void fill_rectangle(Image& image, glm::ivec2 top_left, glm::ivec2 size, Rgba8 color);

}  // namespace rastrum::window
