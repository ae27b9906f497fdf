#pragma once

#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/image.hpp>

#include <string>

/// Small picture files, built or changed byte by byte.
namespace rastrum::test {

#ifdef RASTRUM_HAS_JPEG
inline constexpr bool has_libjpeg = true;
#else
inline constexpr bool has_libjpeg = false;
#endif
#ifdef RASTRUM_HAS_WEBP
inline constexpr bool has_libwebp = true;
#else
inline constexpr bool has_libwebp = false;
#endif

/// Most of these show the quarters: 32x32, red and green above, blue and yellow below.
inline std::string sample(const std::string& name) {
    return std::string{as_text(read_file(RASTRUM_PICTURES "/" + name))};
}

inline Image decoded(std::string_view file, const ImageOptions& options = {}) {
    return Image::decode(std::as_bytes(std::span{file}), options);
}

/// From pairs of hexadecimal digits, between which there may be spaces.
inline std::string hex(std::string_view digits) {
    std::string bytes;
    for (std::size_t at = 0; (at = digits.find_first_not_of(' ', at)) < digits.size(); at += 2) {
        bytes += static_cast<char>(std::stoi(std::string{digits.substr(at, 2)}, nullptr, 16));
    }
    return bytes;
}

inline std::string little(std::int64_t number, int size = 4) {
    std::string bytes;
    for (int i = 0; i < size; ++i) bytes += static_cast<char>(number >> 8 * i);
    return bytes;
}

inline std::string big(std::int64_t number, int size = 4) {
    const std::string bytes = little(number, size);
    return {bytes.rbegin(), bytes.rend()};
}

inline std::string replaced(std::string file, std::size_t offset, const std::string& bytes) {
    return file.replace(offset, bytes.size(), bytes);
}

/// "ff0000ff 00ff00ff / ...": the rows of a small picture.
inline std::string pixels_of(std::string_view file, const ImageOptions& options = {}) {
    const Image image = decoded(file, options);
    std::string text;
    for (std::size_t i = 0; i < image.pixels().size(); ++i) {
        if (i > 0) text += i % image.width() == 0 ? " / " : " ";
        const Rgba8 pixel = image.pixels()[i];
        for (const int value : {pixel.r, pixel.g, pixel.b, pixel.a}) {
            text += {"0123456789abcdef"[value / 16], "0123456789abcdef"[value % 16]};
        }
    }
    return text;
}

inline std::string png_chunk(const std::string& type, const std::string& data) {
    std::uint32_t sum = ~0U;
    for (const std::uint8_t byte : type + data) {
        sum ^= byte;
        for (int bit = 0; bit < 8; ++bit) sum = (sum & 1) != 0 ? sum >> 1 ^ 0xEDB88320 : sum >> 1;
    }
    return big(std::ssize(data)) + type + data + big(~sum);
}

/// In deflate's format, as one block that is not compressed.
inline std::string stored(const std::string& data) {
    return '\1' + little(std::ssize(data), 2) + little(~std::ssize(data), 2) + data;
}

inline std::string zlib(const std::string& data) {
    int low = 1;
    int high = 0;
    for (const std::uint8_t byte : data) {
        low = (low + byte) % 65521;
        high = (high + low) % 65521;
    }
    return "\x78\x01" + stored(data) + big(high, 2) + big(low, 2);
}

/// A PNG of one row. `kind` is its bit depth and color type.
inline std::string png_row(int width, std::string_view kind, std::string_view row,
                           const std::string& before = {}, const std::string& after = {}) {
    return "\x89PNG\r\n\x1A\n" + png_chunk("IHDR", big(width) + big(1) + hex(kind) + big(0, 3)) +
           before + png_chunk("IDAT", zlib('\0' + hex(row))) + after + png_chunk("IEND", "");
}

inline std::string with_png_chunk(std::string png, const std::string& type,
                                  const std::string& data) {
    constexpr std::size_t header_end = 33;
    return png.insert(header_end, png_chunk(type, data));
}

inline std::string with_jpeg_segment(std::string jpeg, int marker, const std::string& data) {
    return jpeg.insert(2, big(0xFF00 + marker, 2) + big(std::ssize(data) + 2, 2) + data);
}

/// For the lossless quarters, which have no extended header yet.
inline std::string with_webp_chunk(const std::string& webp, const std::string& type,
                                   const std::string& data) {
    const std::string chunks = "WEBPVP8X" + little(10) + little(type == "EXIF" ? 8 : 32) +
                               little(31, 3) + little(31, 3) + webp.substr(12) + type +
                               little(std::ssize(data)) + data;
    return "RIFF" + little(std::ssize(chunks)) + chunks;
}

/// An EXIF block with a width, and then the orientation.
inline std::string exif_block(int orientation, bool big_endian) {
    const auto number = big_endian ? big : little;
    const auto entry = [&](int tag, int value) {
        return number(tag, 2) + number(3, 2) + number(1, 4) + number(value, 2) + number(0, 2);
    };
    return (big_endian ? "MM" : "II") + number(42, 2) + number(8, 4) + number(2, 2) +
           entry(0x100, 32) + entry(0x112, orientation) + number(0, 4);
}

}  // namespace rastrum::test
