#include "formats/pixels.hpp"

#include <algorithm>
#include <limits>

namespace rastrum::formats {

int stated_side(std::uint32_t side) {
    return static_cast<int>(std::min<std::uint32_t>(side, std::numeric_limits<int>::max()));
}

Picture blank_picture(Size size, bool deep) {
    return {Image{size.width, size.height}, std::vector<Rgba16>(deep ? size.pixels() : 0)};
}

Rgba8 palette_color(std::span<const Rgba8> palette, std::uint32_t index) {
    if (index < palette.size()) return palette[index];
    throw damaged("a pixel's color is not among the " + std::to_string(palette.size()) +
                  " of the palette");
}

std::vector<Rgba8> rgb_palette(std::string_view bytes) {
    std::vector<Rgba8> palette(bytes.size() / 3);
    ByteReader colors{bytes, std::endian::big};
    for (Rgba8& color : palette) color = argb_color(opaque_argb | colors.number(3));
    return palette;
}

Rgba8 argb_color(std::uint32_t bits) {
    const auto from = [&](int shift) { return static_cast<std::uint8_t>(bits >> shift); };
    return {from(16), from(8), from(0), from(24)};
}

void make_opaque_if_invisible(Image& image) {
    for (const Rgba8 pixel : image.pixels()) {
        if (pixel.a != 0) return;
    }
    for (Rgba8& pixel : image.pixels()) pixel.a = 255;
}

void divide_by_alpha(Image& image) {
    for (Rgba8& pixel : image.pixels()) {
        if (pixel.a == 0) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b}) {
            const int straight = (*channel * 255 + pixel.a / 2) / pixel.a;
            *channel = static_cast<std::uint8_t>(std::min(straight, 255));
        }
    }
}

Picture turned_upright(Picture picture, int orientation) {
    if (orientation == 1) return picture;
    // Where the stored pixels begin, and whether their rows are the upright picture's columns.
    const bool from_right = orientation % 4 >= 2;
    const bool from_bottom = (orientation - 1) % 4 >= 2;
    const bool transposed = orientation >= 5;

    Size size{picture.image.width(), picture.image.height()};
    if (transposed) std::swap(size.width, size.height);
    Picture upright = blank_picture(size, !picture.deep.empty());
    upright.seconds = picture.seconds;
    std::size_t next = 0;
    for (int row = 0; row < size.height; ++row) {
        for (int column = 0; column < size.width; ++column) {
            const std::size_t x = from_right ? size.width - 1 - column : column;
            const std::size_t y = from_bottom ? size.height - 1 - row : row;
            const std::size_t stored = transposed ? x * size.height + y : y * size.width + x;
            upright.set_pixel(next++, picture.pixel(stored));
        }
    }
    return upright;
}

}  // namespace rastrum::formats
