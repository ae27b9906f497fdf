#include "live/painter.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <internal/encodings.hpp>
#include <internal/stroke_font.hpp>
#include <sstream>

namespace rastrum::window {
namespace {

// In points.
constexpr float body_em = 12;
constexpr float heading_em = 20;
constexpr int body_line_height = 16;
constexpr int heading_line_height = 26;

Area overlap(const Area& first, const Area& second) {
    const glm::ivec2 corner = glm::max(first.corner, second.corner);
    const glm::ivec2 end = glm::min(first.corner + first.size, second.corner + second.size);
    return {corner, glm::max(end - corner, 0)};
}

}  // namespace

void Painter::begin(glm::ivec2 size, Density density) {
    screen_ = Image{size.x, size.y, colors::stage};
    if (!fonts_.empty() && density.pixels_per_point == density_.pixels_per_point) return;
    density_ = density;
    fonts_.clear();
    fonts_.emplace_back(files_.proportional, body_em * density.pixels_per_point, false);
    fonts_.emplace_back(files_.proportional, heading_em * density.pixels_per_point, false);
    fonts_.emplace_back(files_.fixed_width, body_em * density.pixels_per_point, true);
}

int Painter::line_height(Face face) const {
    return pixels(face == Face::heading ? heading_line_height : body_line_height);
}

Area Painter::on_screen(const Area& area) const {
    return overlap(area, {{}, {screen_.width(), screen_.height()}});
}

void Painter::fill(const Area& area, Rgba8 color) {
    fill_rectangle(screen_, area.corner, area.size, color);
}

void Painter::dim() {
    const auto dimmed = [](std::uint8_t channel) { return static_cast<std::uint8_t>(channel / 8); };
    for (Rgba8& pixel : screen_.pixels()) {
        pixel = {dimmed(pixel.r), dimmed(pixel.g), dimmed(pixel.b), 255};
    }
}

void Painter::paste(const Image& picture, const Area& area) {
    const glm::ivec2 shown = on_screen(area).size;
    const auto source = [](int at, int from, int to) { return (2 * at + 1) * from / (2 * to); };
    for (int row = 0; shown.x > 0 && row < shown.y; ++row) {
        const Rgba8* const from = &picture.at(0, source(row, picture.height(), area.size.y));
        Rgba8* const to = &screen_.at(area.corner.x, area.corner.y + row);
        if (picture.width() == area.size.x) {
            std::copy_n(from, shown.x, to);
            continue;
        }
        for (int column = 0; column < shown.x; ++column) {
            to[column] = from[source(column, picture.width(), area.size.x)];
        }
    }
}

int Painter::width_of(std::string_view text, Face face) {
    float width = 0;
    for (const char32_t character : code_points(text)) width += font(face).glyph(character).advance;
    return static_cast<int>(std::ceil(width));
}

void Painter::print(std::string_view text, const Area& area, const Ink& ink, int indent) {
    const Area clip = on_screen({{area.corner.x, 0}, {area.size.x, screen_.height()}});
    const int baseline = area.corner.y + line_height(ink.face) * 3 / 4;
    auto pen = static_cast<float>(area.corner.x + indent);
    for (const char32_t character : code_points(text)) {
        const float column = std::floor(pen);
        const auto place = static_cast<int>((pen - column) * Font::places_in_pixel);
        const Font::Glyph& glyph = font(ink.face).glyph(character, place);
        stamp(glyph, {static_cast<int>(column), baseline}, clip, ink.color);
        pen += glyph.advance;
    }
}

void Painter::stamp(const Font::Glyph& glyph, glm::ivec2 pen, const Area& clip, Rgba8 color) {
    const glm::ivec2 corner = pen + glyph.offset;
    const Area shown = overlap({corner, glyph.size}, clip);
    for (int row = shown.corner.y; row < shown.corner.y + shown.size.y; ++row) {
        for (int column = shown.corner.x; column < shown.corner.x + shown.size.x; ++column) {
            const int coverage =
                glyph.coverage[(row - corner.y) * glyph.size.x + column - corner.x];
            // Mixing the squares is near enough to mixing light, without which pale letters on a
            // dark ground look thin.
            const auto mixed = [&](int ground, int ink) {
                const int square = (ground * ground * (255 - coverage) + ink * ink * coverage);
                return static_cast<std::uint8_t>(std::sqrt(square / 255));
            };
            Rgba8& pixel = screen_.at(column, row);
            pixel = {mixed(pixel.r, color.r), mixed(pixel.g, color.g), mixed(pixel.b, color.b),
                     255};
        }
    }
}

/// In bytes: at least one character.
std::size_t Painter::first_line_length(std::string_view text, int width, Face face) {
    std::size_t length = 0;
    for (float used = 0; length < text.size();) {
        const std::size_t bytes = std::max<std::size_t>(character_length(text.substr(length)), 1);
        used += font(face).glyph(code_points(text.substr(length, bytes))[0]).advance;
        if (used > static_cast<float>(width) && length > 0) break;
        length += bytes;
    }
    if (length == text.size()) return length;
    const std::size_t space = text.rfind(' ', length);
    const bool follows_a_word = space != text.npos && space > text.find_first_not_of(' ');
    return follows_a_word ? space + 1 : length;
}

std::vector<std::string> Painter::wrap(std::string_view text, int width, Face face) {
    std::vector<std::string> lines;
    std::istringstream paragraphs{std::string{text}};
    for (std::string paragraph; std::getline(paragraphs, paragraph);) {
        std::string_view rest = paragraph;
        do {
            lines.emplace_back(rest.substr(0, first_line_length(rest, width, face)));
            rest.remove_prefix(lines.back().size());
        } while (!rest.empty());
    }
    return lines;
}

int Painter::write(std::string_view text, const Area& area, const Ink& ink) {
    Area line = area;
    for (const std::string& words : wrap(text, area.size.x, ink.face)) {
        print(words, line, ink);
        line.corner.y += line_height(ink.face);
    }
    return line.corner.y;
}

}  // namespace rastrum::window
