// BMP, of Windows and of OS/2.

#include <algorithm>

#include "formats/metadata.hpp"
#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

enum class BmpCoding { plain, runs_8, runs_4, bit_fields, jpeg, png, alpha_bit_fields, runs_24 };

struct BmpHeader {
    static constexpr std::size_t start = 14;
    static constexpr std::uint32_t oldest_size = 12;

    explicit BmpHeader(std::string_view bytes)
        : file{bytes, std::endian::little},
          data_offset{file.number_at(10, 4)},
          header_size{file.number_at(start, 4)} {
        if (header_size != oldest_size && (header_size < 16 || header_size > 124)) {
            throw damaged("no BMP header is " + std::to_string(header_size) + " bytes long");
        }
        ByteReader fields = ByteReader{file}.skip(start + 4);
        const int side_bytes = header_size == oldest_size ? 2 : 4;
        size.width = static_cast<std::int32_t>(fields.number(side_bytes));
        const std::uint32_t height = fields.number(side_bytes);
        top_down = height >> 31 != 0;
        size.height = stated_side(top_down ? 0 - height : height);
        bits = fields.skip(2).word();
    }

    /// A field that this version of the header may lack.
    [[nodiscard]] std::uint32_t field(std::size_t offset) const {
        return offset + 4 <= header_size ? file.number_at(start + offset, 4) : 0;
    }

    [[nodiscard]] BmpCoding coding() const {
        const std::uint32_t number = field(16);
        if (number == 3 && bits == 1) throw unsupported("a BMP with fax compression");
        if (number == 4 && bits == 24 && header_size == 64) return BmpCoding::runs_24;
        if (number > 6) throw unsupported("a BMP with compression " + std::to_string(number));
        return static_cast<BmpCoding>(number);
    }

    [[nodiscard]] ByteReader data() const {
        if (data_offset < start + header_size) throw damaged("its pixels begin in its header");
        return ByteReader{file}.skip(data_offset);
    }

    [[nodiscard]] std::size_t row_bytes() const {
        return (static_cast<std::size_t>(size.width) * bits + 31) / 32 * 4;
    }

    /// Of the first pixel of a stored row.
    [[nodiscard]] std::size_t pixel_index(int row) const {
        return static_cast<std::size_t>(top_down ? row : size.height - 1 - row) * size.width;
    }

    ByteReader file;
    std::uint32_t data_offset;
    std::uint32_t header_size;
    Size size;
    bool top_down = false;
    int bits = 0;
};

/// A pixel's number in a row of them, each of 1 to 32 bits.
std::uint32_t bmp_value(std::string_view row, std::size_t column, int bits) {
    const ByteReader bytes{row, std::endian::little};
    if (bits >= 8) return bytes.number_at(column * bits / 8, bits / 8);
    return bytes.number_at(column * bits / 8, 1) >> (8 - bits - column * bits % 8) &
           ((1U << bits) - 1);
}

/// Turns a pixel's number into its color, by a palette or by a mask for each channel.
class BmpColors {
public:
    BmpColors(const BmpHeader& header, BmpCoding coding) : indexed_{header.bits <= 8} {
        if (indexed_) {
            read_palette(header);
        } else if (coding == BmpCoding::bit_fields || coding == BmpCoding::alpha_bit_fields) {
            // They follow the 40 bytes that all these headers share, within the header or not.
            const bool alpha = coding == BmpCoding::alpha_bit_fields || header.header_size >= 56;
            ByteReader masks = ByteReader{header.file}.skip(BmpHeader::start + 40);
            set_masks(
                {masks.number(4), masks.number(4), masks.number(4), alpha ? masks.number(4) : 0});
        } else if (header.bits == 16) {
            set_masks({0x7C00, 0x03E0, 0x001F,
                       header.header_size >= 108 ? header.field(52) & 0x8000 : 0});
        } else {
            set_masks({0xFF0000, 0xFF00, 0xFF, header.bits == 32 ? opaque_argb : 0});
        }
    }

    [[nodiscard]] bool is_deep() const { return std::ranges::max(widths_) > 8; }

    [[nodiscard]] Rgba16 operator()(std::uint32_t value) const {
        if (indexed_) return widened(palette_color(palette_, value));
        if (whole_bytes_) return widened(argb_color(value | (masks_[3] ^ opaque_argb)));
        Rgba16 color{0, 0, 0, 65535};
        for (std::size_t i = 0; i < color.size(); ++i) {
            if (masks_[i] == 0) continue;
            // Repeating the bits makes all ones white.
            std::uint32_t sample = (value & masks_[i]) << std::countl_zero(masks_[i]);
            for (int filled = widths_[i]; filled < 16; filled *= 2) sample |= sample >> filled;
            color[i] = static_cast<std::uint16_t>(sample >> 16);
        }
        return color;
    }

private:
    void read_palette(const BmpHeader& header) {
        const int entry_bytes = header.header_size == BmpHeader::oldest_size ? 3 : 4;
        ByteReader entries{header.file.rest().substr(0, header.data_offset), std::endian::little};
        entries.skip(BmpHeader::start + header.header_size);
        palette_.resize(std::min<std::size_t>(entries.rest().size() / entry_bytes, 256));
        for (Rgba8& color : palette_) color = argb_color(opaque_argb | entries.number(entry_bytes));
    }

    void set_masks(const std::array<std::uint32_t, 4>& masks) {
        masks_ = masks;
        whole_bytes_ = masks[0] == 0xFF0000 && masks[1] == 0xFF00 && masks[2] == 0xFF &&
                       (masks[3] == 0 || masks[3] == opaque_argb);
        if ((masks[0] | masks[1] | masks[2]) == 0) throw damaged("its color masks are empty");
        for (std::size_t i = 0; i < masks.size(); ++i) {
            widths_[i] = std::popcount(masks[i]);
            if (masks[i] != 0 &&
                std::countl_one(masks[i] << std::countl_zero(masks[i])) != widths_[i]) {
                throw damaged("a color mask has a gap");
            }
            if (widths_[i] > 16) throw unsupported("a BMP of over 16 bits a sample");
        }
    }

    bool indexed_;
    bool whole_bytes_ = false;  ///< the usual masks, which need no arithmetic
    std::vector<Rgba8> palette_;
    std::array<std::uint32_t, 4> masks_{};
    std::array<int, 4> widths_{};
};

Picture read_bmp_rows(const BmpHeader& header, ByteReader data, const BmpColors& colors) {
    const Size size = header.size;
    const std::size_t used_bytes = (static_cast<std::size_t>(size.width) * header.bits + 7) / 8;
    // The last row's padding is often left out.
    const std::string_view rows = data.take(header.row_bytes() * (size.height - 1) + used_bytes);
    Picture picture = blank_picture(size, colors.is_deep());
    for (int row = 0; row < size.height; ++row) {
        const std::string_view bytes = rows.substr(row * header.row_bytes());
        for (int column = 0; column < size.width; ++column) {
            picture.set_pixel(header.pixel_index(row) + column,
                              colors(bmp_value(bytes, column, header.bits)));
        }
    }
    return picture;
}

/// Pixels that the runs jump over have the first color.
Picture read_bmp_runs(const BmpHeader& header, ByteReader data, const BmpColors& colors) {
    enum Escape { end_of_row, end_of_picture, jump };
    const Size size = header.size;
    const int bits = header.bits;
    Picture picture = blank_picture(size, false);
    for (std::size_t i = 0; i < size.pixels(); ++i) picture.set_pixel(i, colors(0));

    std::size_t column = 0;
    int row = 0;
    const auto paint = [&](int count, std::string_view values) {
        // Some writers code the row's padding too.
        if (column + count > header.row_bytes() * 8 / bits) throw damaged("a run leaves its row");
        const std::size_t period = values.size() * 8 / bits;
        for (int i = 0; i < count; ++i, ++column) {
            if (column >= static_cast<std::size_t>(size.width)) continue;
            picture.set_pixel(header.pixel_index(row) + column,
                              colors(bmp_value(values, i % period, bits)));
        }
    };
    while (row < size.height) {
        if (const int count = data.byte(); count > 0) {
            paint(count, data.take((bits + 7) / 8));
        } else if (const int code = data.byte(); code == end_of_picture) {
            break;
        } else if (code == end_of_row) {
            column = 0;
            ++row;
        } else if (code == jump) {
            column += data.byte();
            row += data.byte();
        } else {
            paint(code, data.take(static_cast<std::size_t>(code * bits + 15) / 16 * 2));
        }
    }
    return picture;
}

std::string bmp_color_space(const BmpHeader& header) {
    constexpr std::uint32_t embedded = 0x4D424544;  // "MBED"
    constexpr std::uint32_t linked = 0x4C494E4B;    // "LINK"
    if (header.header_size < 108) return {};
    const std::string_view from_header = header.file.rest().substr(BmpHeader::start);
    const std::uint32_t kind = header.field(56);
    if (kind == embedded || kind == linked) {
        const std::size_t offset = std::min<std::size_t>(header.field(112), from_header.size());
        return icc_color_space(from_header.substr(offset, header.field(116)));
    }
    const std::string_view calibration = from_header.substr(60, 48);
    const bool has_gamma = header.field(96) != 0;
    return kind == 0 && has_gamma ? "a calibration of " + fingerprint(calibration) : "";
}

}  // namespace

Size bmp_size(std::string_view start) { return BmpHeader{start}.size; }

PictureFile read_bmp(std::string_view file) {
    const BmpHeader header{file};
    const BmpCoding coding = header.coding();
    const ByteReader data = header.data();
    if (coding == BmpCoding::jpeg || coding == BmpCoding::png) {
        if (data.rest().starts_with("BM")) throw damaged("it holds neither a PNG nor a JPEG");
        return decode_picture(data.rest());
    }

    const int bits = header.bits;
    const bool runs =
        coding == BmpCoding::runs_4 || coding == BmpCoding::runs_8 || coding == BmpCoding::runs_24;
    if (bits != 24 && (bits > 32 || !std::has_single_bit(static_cast<unsigned>(bits)))) {
        throw unsupported("a BMP of " + std::to_string(bits) + " bits a pixel");
    }
    if ((coding == BmpCoding::runs_4 && bits != 4) || (coding == BmpCoding::runs_8 && bits != 8)) {
        throw damaged("its compression is not for " + std::to_string(bits) + " bits a pixel");
    }
    const BmpColors colors{header, coding};
    PictureFile result{runs ? read_bmp_runs(header, data, colors)
                            : read_bmp_rows(header, data, colors)};
    if (coding == BmpCoding::plain) make_opaque_if_invisible(result.first.image);
    result.color_space = bmp_color_space(header);
    return result;
}

}  // namespace rastrum::formats
