#pragma once

#include <rastrum/image.hpp>

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// All that a picture file shows, of which an Image keeps eight bits of the first frame.
namespace rastrum {

/// Red, green, blue and alpha, 0 to 65535.
using Rgba16 = std::array<std::uint16_t, 4>;
/// An 8-bit sample times this is the same shade in 16 bits.
inline constexpr int eight_to_sixteen_bits = 257;

[[nodiscard]] inline Rgba16 widened(Rgba8 color) {
    const auto wide = [](int value) {
        return static_cast<std::uint16_t>(value * eight_to_sixteen_bits);
    };
    return {wide(color.r), wide(color.g), wide(color.b), wide(color.a)};
}

struct Picture {
    Image image;
    std::vector<Rgba16> deep = {};  ///< the same pixels, if the file has over 8 bits a sample
    double seconds = 0;             ///< how long an animation shows it

    /// Pixels are counted row by row.
    [[nodiscard]] Rgba16 pixel(std::size_t index) const {
        return deep.empty() ? widened(image.pixels()[index]) : deep[index];
    }
    void set_pixel(std::size_t index, Rgba16 color) {
        const auto high = [&](int i) { return static_cast<std::uint8_t>(color[i] >> 8); };
        image.pixels()[index] = {high(0), high(1), high(2), high(3)};
        if (!deep.empty()) deep[index] = color;
    }
};

struct PictureFile {
    Picture first;
    std::size_t frames = 1;
    /// Each call decodes one more frame, so an animation need not fit in memory.
    std::function<Picture()> next_frame = {};
    unsigned plays = 1;   ///< 0 is forever
    int orientation = 1;  ///< EXIF's number for what is still to be done to the pixels
    /// In words that are equal only for equal color spaces. Empty for sRGB, stated or not.
    std::string color_space = {};
    /// Likewise for pictures that follow the first and are not decoded, such as a gain map.
    std::string attached = {};
};

/// Reads a file of any format. The result refers to the bytes.
[[nodiscard]] PictureFile decode_picture(std::string_view file);

/// Reads a file, and turns its frames upright.
[[nodiscard]] PictureFile open_picture(const std::filesystem::path& path);

}  // namespace rastrum
