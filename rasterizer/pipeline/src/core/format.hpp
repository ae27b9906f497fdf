#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "rastrum/texture.hpp"

namespace rastrum::detail {

/// How a texel is held in 32-bit words. Missing channels are filled in when texels are stored, so
/// that lookups and blending need to know only the encoding.
enum class Encoding {
    unorm8,   ///< one word: red in the low byte, alpha in the high one
    srgb8,    ///< the same, with red, green and blue on the sRGB curve
    float32,  ///< four words
    depth16,  ///< the low 16 bits of one word
    depth24,  ///< the low 24 bits of one word; stencil, if any, is the high byte
    depth32f  ///< one word: a float in [0, 1], whose bits compare as integers do
};

struct FormatInfo {
    std::string_view name;
    Encoding encoding;
    int channels;     ///< in uploaded data
    ColorMask drawn;  ///< the color channels that a draw can write

    [[nodiscard]] constexpr int words() const { return encoding == Encoding::float32 ? 4 : 1; }
    [[nodiscard]] constexpr bool is_depth() const { return encoding >= Encoding::depth16; }
    [[nodiscard]] constexpr bool is_8_bit() const { return encoding <= Encoding::srgb8; }
};

inline const FormatInfo& info_of(Format format) {
    static constexpr ColorMask red{true, false, false, false};
    static constexpr std::array<FormatInfo, 14> formats{{
        {"none", Encoding::unorm8, 0, ColorMask::none},
        {"rgba8", Encoding::unorm8, 4, {}},
        {"rgb8", Encoding::unorm8, 3, {.alpha = false}},
        {"r8", Encoding::unorm8, 1, red},
        {"srgb8_alpha8", Encoding::srgb8, 4, {}},
        {"luminance8", Encoding::unorm8, 1, ColorMask::none},
        {"alpha8", Encoding::unorm8, 1, ColorMask::none},
        {"luminance8_alpha8", Encoding::unorm8, 2, ColorMask::none},
        {"rgba32f", Encoding::float32, 4, {}},
        {"r32f", Encoding::float32, 1, red},
        {"depth16", Encoding::depth16, 1, ColorMask::none},
        {"depth24", Encoding::depth24, 1, ColorMask::none},
        {"depth32f", Encoding::depth32f, 1, ColorMask::none},
        {"depth24_stencil8", Encoding::depth24, 1, ColorMask::none},
    }};
    return formats.at(static_cast<std::size_t>(format));
}

}  // namespace rastrum::detail
