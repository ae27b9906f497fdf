#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <vector>

namespace rastrum {

/// One pixel, 8 bits a channel.
struct Rgba8 {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 0;

    friend bool operator==(const Rgba8&, const Rgba8&) = default;
};

struct ImageOptions {
    /// Turns and mirrors the picture as its EXIF block says, as a photo viewer does.
    bool apply_orientation = false;
};

/// A picture in memory. Rows run from the top, as in an image file.
class Image {
public:
    Image() = default;
    Image(int width, int height, Rgba8 fill = {});

    /// Reads PNG, JPEG, WebP, GIF, BMP, TGA or PNM; of an animation, the first frame.
    [[nodiscard]] static Image load(const std::filesystem::path& path,
                                    const ImageOptions& options = {});
    [[nodiscard]] static Image decode(std::span<const std::byte> file,
                                      const ImageOptions& options = {});

    /// Writes a PNG with the raw RGBA bytes, whole or not at all.
    void save(const std::filesystem::path& path) const;
    [[nodiscard]] std::vector<std::byte> encode_png() const;

    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    [[nodiscard]] std::span<Rgba8> pixels() { return pixels_; }
    [[nodiscard]] std::span<const Rgba8> pixels() const { return pixels_; }

    /// The pixel in a column and row, counted from the top left; outside the picture is an Error.
    [[nodiscard]] Rgba8& at(int column, int row);
    [[nodiscard]] const Rgba8& at(int column, int row) const;

    friend bool operator==(const Image&, const Image&) = default;

private:
    int width_ = 0;
    int height_ = 0;
    std::vector<Rgba8> pixels_;
};

}  // namespace rastrum
