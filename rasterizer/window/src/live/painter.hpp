#pragma once

#include <rastrum/image.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "live/font.hpp"
#include "live/layout.hpp"
#include "live/system_fonts.hpp"

namespace rastrum::window {

namespace colors {
inline constexpr Rgba8 stage{14, 15, 18, 255};
inline constexpr Rgba8 sidebar{30, 33, 40, 255};
inline constexpr Rgba8 raised{44, 49, 60, 255};
inline constexpr Rgba8 selected{70, 88, 128, 255};
inline constexpr Rgba8 text{228, 231, 236, 255};
inline constexpr Rgba8 muted{158, 166, 180, 255};
inline constexpr Rgba8 accent{255, 196, 92, 255};
}  // namespace colors

enum class Face { body, heading, code };

struct Ink {
    Rgba8 color = colors::text;
    Face face = Face::body;
};

/// The window's pixels, and the few ways of drawing that they need.
class Painter {
public:
    /// Starts with the color of the stage.
    void begin(glm::ivec2 size, Density density);
    [[nodiscard]] const Image& screen() const { return screen_; }

    [[nodiscard]] int pixels(int points) const { return density_(points); }
    [[nodiscard]] int padding() const { return pixels(10); }
    [[nodiscard]] int line_height(Face face = Face::body) const;

    void fill(const Area& area, Rgba8 color);
    void dim();
    /// Scaled to the area, with square pixels.
    void paste(const Image& picture, const Area& area);

    [[nodiscard]] int width_of(std::string_view text, Face face = Face::body);
    /// One line from the area's corner on, moved right by `indent`, and cut at the area's sides.
    void print(std::string_view text, const Area& area, const Ink& ink = {}, int indent = 0);

    /// Breaks text into lines no wider than `width`, at spaces where it can.
    [[nodiscard]] std::vector<std::string> wrap(std::string_view text, int width, Face face);
    /// Writes wrapped text from the area's corner on, and returns the row below it.
    int write(std::string_view text, const Area& area, const Ink& ink = {});

private:
    [[nodiscard]] Font& font(Face face) { return fonts_[static_cast<int>(face)]; }
    [[nodiscard]] Area on_screen(const Area& area) const;
    [[nodiscard]] std::size_t first_line_length(std::string_view text, int width, Face face);
    void stamp(const Font::Glyph& glyph, glm::ivec2 pen, const Area& clip, Rgba8 color);

    SystemFonts files_ = find_system_fonts();
    std::vector<Font> fonts_;  ///< for each Face, at `density_`
    Density density_;
    Image screen_;
};

}  // namespace rastrum::window
