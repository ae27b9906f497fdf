// Truevision TGA.

#include <algorithm>

#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

enum TgaKind { tga_indexed = 1, tga_true_color = 2, tga_gray = 3 };

/// The members are in the file's order.
struct TgaHeader {
    static constexpr std::size_t length = 18;

    explicit TgaHeader(std::string_view file) : rest{file, std::endian::little} {}

    [[nodiscard]] int kind() const { return type & ~8; }
    [[nodiscard]] bool has_runs() const { return (type & 8) != 0; }
    [[nodiscard]] int alpha_bits() const { return descriptor & 15; }
    [[nodiscard]] int color_bits() const { return kind() == tga_indexed ? palette_bits : bits; }
    /// As EXIF numbers it. The two bits say "from the right" and "from the top".
    [[nodiscard]] int orientation() const { return std::array{4, 3, 1, 2}[descriptor >> 4 & 3]; }

    ByteReader rest;
    int name_length = rest.byte();
    int has_palette = rest.byte();
    int type = rest.byte();
    int first_index = rest.word();
    int palette_size = rest.word();
    int palette_bits = rest.byte();
    Size size{rest.skip(4).word(), rest.word()};
    int bits = rest.byte();
    int descriptor = rest.byte();
};

/// What the extension area, which few files have, says of the alpha channel.
enum class TgaAlpha { unstated, unused, straight, premultiplied };

TgaAlpha stated_tga_alpha(std::string_view file) {
    constexpr std::string_view signature{"TRUEVISION-XFILE.\0", 18};
    constexpr std::size_t footer_size = 26;
    constexpr std::size_t alpha_field = 494;
    if (!file.ends_with(signature) || file.size() < footer_size) return TgaAlpha::unstated;
    const ByteReader bytes{file, std::endian::little};
    const std::size_t area = bytes.number_at(file.size() - footer_size, 4);
    if (area == 0 || area + alpha_field >= file.size()) return TgaAlpha::unstated;
    const std::uint32_t kind = bytes.number_at(area + alpha_field, 1);
    if (kind == 4) return TgaAlpha::premultiplied;
    return kind == 3 ? TgaAlpha::straight : TgaAlpha::unused;
}

Rgba8 take_tga_color(ByteReader& data, int bits, bool gray) {
    const std::uint32_t value = data.number((bits + 7) / 8);
    if (bits == 32) return argb_color(value);
    if (bits == 24) return argb_color(opaque_argb | value);
    if (bits == 8) return argb_color(opaque_argb | value * 0x010101);
    if (gray && bits == 16) return argb_color(value >> 8 << 24 | (value & 255) * 0x010101);
    const auto five_bits = [&](int shift) { return (value >> shift & 31) * 255 / 31; };
    return argb_color((value >> 15) * opaque_argb | five_bits(10) << 16 | five_bits(5) << 8 |
                      five_bits(0));
}

/// In the order of the file.
Image read_tga_pixels(const TgaHeader& header) {
    ByteReader data = ByteReader{header.rest}.skip(header.name_length);
    std::vector<Rgba8> palette(header.has_palette != 0 ? header.palette_size : 0);
    for (Rgba8& color : palette) color = take_tga_color(data, header.palette_bits, false);
    const auto take_pixel = [&] {
        if (header.kind() != tga_indexed) {
            return take_tga_color(data, header.bits, header.kind() == tga_gray);
        }
        return palette_color(palette, data.number(header.bits / 8) - header.first_index);
    };

    constexpr std::size_t longest_run = 128;
    if (data.rest().size() * longest_run < header.size.pixels()) throw truncated();
    Image image{header.size.width, header.size.height};
    for (std::span<Rgba8> left = image.pixels(); !left.empty();) {
        const int packet = header.has_runs() ? data.byte() : 0;
        const std::span<Rgba8> run = left.first(std::min(left.size(), packet % longest_run + 1));
        if (packet >= 128) {
            std::ranges::fill(run, take_pixel());
        } else {
            for (Rgba8& pixel : run) pixel = take_pixel();
        }
        left = left.subspan(run.size());
    }
    return image;
}

/// Writers disagree on how to say that there is alpha. A spare bit is alpha only if the header
/// says so; a spare byte also if it is anything but zeros.
void settle_tga_alpha(const TgaHeader& header, TgaAlpha stated, Image& image) {
    const bool declared = header.alpha_bits() > 0 && stated != TgaAlpha::unused;
    const int bits = header.color_bits();
    const bool spare_bit = bits == 15 || (bits == 16 && header.kind() != tga_gray);
    if (spare_bit && (!declared || bits == 15)) {
        for (Rgba8& pixel : image.pixels()) pixel.a = 255;
    }
    if (spare_bit || !declared) make_opaque_if_invisible(image);
    if (stated == TgaAlpha::premultiplied) divide_by_alpha(image);
}

}  // namespace

bool looks_like_tga(std::string_view start) {
    if (start.size() < TgaHeader::length) return false;
    const TgaHeader header{start};
    const auto is_color_size = [](int bits) {
        return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
    };
    if (header.has_palette > 1 || header.size.pixels() == 0) return false;
    if (header.has_palette == 1 && !is_color_size(header.palette_bits)) return false;
    if (header.kind() == tga_indexed) {
        return header.has_palette == 1 && (header.bits == 8 || header.bits == 16);
    }
    return (header.kind() == tga_true_color || header.kind() == tga_gray) &&
           (is_color_size(header.bits) || header.bits == 1);
}

Size tga_size(std::string_view start) { return TgaHeader{start}.size; }

PictureFile read_tga(std::string_view file) {
    const TgaHeader header{file};
    if (header.descriptor >= 64) throw unsupported("a TGA with interleaved rows");
    if (header.bits == 1) throw unsupported("a TGA of one bit a pixel");
    Image image = read_tga_pixels(header);
    settle_tga_alpha(header, stated_tga_alpha(file), image);
    return {turned_upright({std::move(image)}, header.orientation())};
}

}  // namespace rastrum::formats
