#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <map>
#include <memory>
#include <span>
#include <vector>

namespace rastrum::window {

/// A typeface at one size, which makes each glyph once.
class Font {
public:
    /// A pen stands at one of so many places in a pixel, which keeps small letters evenly spaced.
    static constexpr int places_in_pixel = 4;

    struct Glyph {
        glm::ivec2 offset{};  ///< of its top left, from the pen's pixel on the baseline
        glm::ivec2 size{};
        std::vector<std::uint8_t> coverage{};
        float advance = 0;
    };

    /// `file` is a TrueType font that outlives this; without one, the stroke font stands in.
    Font(std::span<const std::byte> file, float pixels_per_em, bool fixed_width);
    Font(Font&& other) noexcept;
    ~Font();

    [[nodiscard]] const Glyph& glyph(char32_t character, int place = 0);

private:
    struct Outlines;
    [[nodiscard]] Glyph stroked(char32_t character) const;

    std::unique_ptr<Outlines> outlines_;
    float pixels_per_em_;
    bool fixed_width_;
    std::map<std::pair<char32_t, int>, Glyph> glyphs_;
};

}  // namespace rastrum::window
