#include "internal/stroke_font.hpp"

#include <stb_easy_font.h>

#include <algorithm>
#include <array>
#include <glm/common.hpp>
#include <internal/encodings.hpp>
#include <vector>

namespace rastrum::window {
namespace {

/// A letter is a few upright bars, in font pixels from its top left.
struct Glyph {
    struct Bar {
        glm::ivec2 top_left;
        glm::ivec2 size;
    };
    std::vector<Bar> bars;
    int advance = 0;
};

Glyph trace_glyph(char character) {
    struct StbCorner {
        float x, y, z;
        Rgba8 color;
    };
    std::array<std::array<StbCorner, 4>, 32> quads{};
    std::array<char, 2> text{character, '\0'};
    const int count = stb_easy_font_print(0, 0, text.data(), nullptr, quads.data(), sizeof quads);

    Glyph glyph{.bars = {}, .advance = stb_easy_font_width(text.data())};
    for (const auto& quad : std::span(quads).first(count)) {
        const glm::ivec2 top_left(quad[0].x, quad[0].y);
        glyph.bars.push_back({top_left, glm::ivec2(quad[2].x, quad[2].y) - top_left});
    }
    return glyph;
}

const Glyph& glyph_of(unsigned char byte) {
    static const std::vector<Glyph> glyphs = [] {
        std::vector<Glyph> printable;
        for (char character = ' '; character <= '~'; ++character) {
            printable.push_back(trace_glyph(character));
        }
        return printable;
    }();
    return glyphs[(byte >= ' ' && byte <= '~' ? byte : '?') - ' '];
}

/// Calls `visit(glyph, top_left)` for each character and returns the text's size, in font pixels.
glm::ivec2 lay_out_text(std::string_view text, bool fixed_width, const auto& visit) {
    glm::ivec2 pen{0, 0};
    glm::ivec2 size{0, 0};
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        if (continues_character(character)) continue;
        if (byte == '\n') {
            pen = {0, pen.y + font_line_height};
            continue;
        }
        const Glyph& glyph = glyph_of(byte);
        const int advance = fixed_width ? font_cell_width : glyph.advance;
        const int centering = (advance - glyph.advance + 1) / 2;
        visit(glyph, pen + glm::ivec2{centering, 0});
        pen.x += advance;
        size = glm::max(size, pen + glm::ivec2{0, font_line_height});
    }
    return size;
}

}  // namespace

glm::ivec2 text_size(std::string_view text, const TextStyle& style) {
    return style.scale * lay_out_text(text, style.fixed_width, [](const Glyph&, glm::ivec2) {});
}

void draw_text(Image& image, std::string_view text, int column, int row, const TextStyle& style) {
    lay_out_text(text, style.fixed_width, [&](const Glyph& glyph, glm::ivec2 pen) {
        for (const Glyph::Bar& bar : glyph.bars) {
            fill_rectangle(image, glm::ivec2{column, row} + (pen + bar.top_left) * style.scale,
                           bar.size * style.scale, style.color);
        }
    });
}

void fill_rectangle(Image& image, glm::ivec2 top_left, glm::ivec2 size, Rgba8 color) {
    const glm::ivec2 begin = glm::max(top_left, 0);
    const glm::ivec2 end = glm::min(top_left + size, {image.width(), image.height()});
    if (begin.x >= end.x) return;
    for (int row = begin.y; row < end.y; ++row) {
        std::fill_n(&image.at(begin.x, row), end.x - begin.x, color);
    }
}

}  // namespace rastrum::window
