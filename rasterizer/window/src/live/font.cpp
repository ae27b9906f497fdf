#include "live/font.hpp"

#include <algorithm>
#include <cmath>
#include <internal/stroke_font.hpp>

// Internal linkage, so that a program can have its own copy of stb_truetype.
#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_sqrt std::sqrt
// Only distance fields, which are not used, need these; no library of ours may call the C
// library's.
#define STBTT_pow(base, exponent) 0
#define STBTT_cos(angle) 0
#define STBTT_acos(cosine) 0
#include <stb_truetype.h>

namespace rastrum::window {

struct Font::Outlines {
    /// Nothing if the file is not a font.
    static std::unique_ptr<Outlines> of(std::span<const std::byte> file, float pixels_per_em) {
        if (file.empty()) return nullptr;
        const auto* bytes = reinterpret_cast<const unsigned char*>(file.data());
        const int start = stbtt_GetFontOffsetForIndex(bytes, 0);
        auto outlines = std::make_unique<Outlines>();
        if (start < 0 || stbtt_InitFont(&outlines->font, bytes, start) == 0) return nullptr;
        outlines->scale_to(pixels_per_em);
        return outlines;
    }

    /// Small letters are sharp only if they are a whole number of pixels high.
    void scale_to(float pixels_per_em) {
        scale = glm::vec2{stbtt_ScaleForMappingEmToPixels(&font, pixels_per_em)};
        int top = 0;
        stbtt_GetCodepointBox(&font, 'x', nullptr, nullptr, nullptr, &top);
        const auto height = static_cast<float>(top);
        if (height * scale.y >= 1) scale.y = std::round(height * scale.y) / height;
    }

    [[nodiscard]] Glyph rasterized(char32_t character, float shift) const {
        const int index = stbtt_FindGlyphIndex(&font, static_cast<int>(character));
        int advance = 0;
        stbtt_GetGlyphHMetrics(&font, index, &advance, nullptr);
        Glyph glyph{.advance = static_cast<float>(advance) * scale.x};

        glm::ivec2 end{};
        stbtt_GetGlyphBitmapBoxSubpixel(&font, index, scale.x, scale.y, shift, 0, &glyph.offset.x,
                                        &glyph.offset.y, &end.x, &end.y);
        glyph.size = end - glyph.offset;
        glyph.coverage.resize(glyph.size.x * glyph.size.y);
        stbtt_MakeGlyphBitmapSubpixel(&font, glyph.coverage.data(), glyph.size.x, glyph.size.y,
                                      glyph.size.x, scale.x, scale.y, shift, 0, index);
        return glyph;
    }

    stbtt_fontinfo font{};
    glm::vec2 scale{};  ///< pixels in a unit of the font
};

Font::Font(std::span<const std::byte> file, float pixels_per_em, bool fixed_width)
    : outlines_(Outlines::of(file, pixels_per_em)),
      pixels_per_em_(pixels_per_em),
      fixed_width_(fixed_width) {}
Font::Font(Font&& other) noexcept = default;
Font::~Font() = default;

const Font::Glyph& Font::glyph(char32_t character, int place) {
    if (character < ' ') character = ' ';
    const auto [entry, is_new] = glyphs_.try_emplace({character, place});
    if (is_new) {
        const float shift = static_cast<float>(place) / places_in_pixel;
        entry->second = outlines_ ? outlines_->rasterized(character, shift) : stroked(character);
    }
    return entry->second;
}

Font::Glyph Font::stroked(char32_t character) const {
    const int scale = std::max(static_cast<int>(pixels_per_em_ / font_line_height + 0.4f), 1);
    const TextStyle style{.scale = scale, .fixed_width = fixed_width_};
    const std::string text(1, character <= '~' ? static_cast<char>(character) : '?');
    const glm::ivec2 size = text_size(text, style);
    Image ink{size.x, size.y};
    draw_text(ink, text, 0, 0, style);

    Glyph glyph{{0, -(font_capital_height + 1) * scale}, size, {}, static_cast<float>(size.x)};
    for (const Rgba8 pixel : ink.pixels()) glyph.coverage.push_back(pixel.a);
    return glyph;
}

}  // namespace rastrum::window
