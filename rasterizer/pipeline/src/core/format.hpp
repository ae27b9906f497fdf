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
    float16,  ///< the same, holding only values that half floats have
    depth16,  ///< the low 16 bits of one word
    depth24,  ///< the low 24 bits of one word; stencil, if any, is the high byte
    depth32f  ///< one word: a float in [0, 1], whose bits compare as integers do
};

struct FormatInfo {
    std::string_view name;
    Encoding encoding;
    Channels channels;
    ColorMask drawn;  ///< the color channels that a draw can write

    [[nodiscard]] constexpr int words() const { return is_8_bit() || is_depth() ? 1 : 4; }
    [[nodiscard]] constexpr bool is_depth() const { return encoding >= Encoding::depth16; }
    [[nodiscard]] constexpr bool is_8_bit() const { return encoding <= Encoding::srgb8; }
};

inline const FormatInfo& info_of(Format format) {
    static constexpr ColorMask red{true, false, false, false};
    static constexpr ColorMask red_green{true, true, false, false};
    static constexpr std::array<FormatInfo, 20> formats{{
        {"none", Encoding::unorm8, Channels::rgba, ColorMask::none},
        {"rgba8", Encoding::unorm8, Channels::rgba, {}},
        {"rgb8", Encoding::unorm8, Channels::rgb, {.alpha = false}},
        {"r8", Encoding::unorm8, Channels::red, red},
        {"srgb8_alpha8", Encoding::srgb8, Channels::rgba, {}},
        {"luminance8", Encoding::unorm8, Channels::luminance, ColorMask::none},
        {"alpha8", Encoding::unorm8, Channels::alpha, ColorMask::none},
        {"luminance8_alpha8", Encoding::unorm8, Channels::luminance_alpha, ColorMask::none},
        {"rgba32f", Encoding::float32, Channels::rgba, {}},
        {"r32f", Encoding::float32, Channels::red, red},
        {"depth16", Encoding::depth16, Channels::red, ColorMask::none},
        {"depth24", Encoding::depth24, Channels::red, ColorMask::none},
        {"depth32f", Encoding::depth32f, Channels::red, ColorMask::none},
        {"depth24_stencil8", Encoding::depth24, Channels::red, ColorMask::none},
        {"rg8", Encoding::unorm8, Channels::red_green, red_green},
        {"rg32f", Encoding::float32, Channels::red_green, red_green},
        {"rgba16f", Encoding::float16, Channels::rgba, {}},
        {"rgb16f", Encoding::float16, Channels::rgb, {.alpha = false}},
        {"rg16f", Encoding::float16, Channels::red_green, red_green},
        {"r16f", Encoding::float16, Channels::red, red},
    }};
    return formats.at(static_cast<std::size_t>(format));
}

}  // namespace rastrum::detail
