// Each format in the variants that cameras, editors and old programs write.

#include <rastrum/comparison.hpp>

#include "helpers/errors.hpp"
#include "pictures/image/picture_bytes.hpp"

namespace rastrum::test {
namespace {

void check_is_quarters(const std::string& file, int tolerance) {
    const Comparison comparison =
        compare(decoded(sample("quarters.png")), decoded(file), {.channel = tolerance});
    CHECK_MESSAGE(comparison.matches(), comparison.summary());
}

std::string bmp_file(const std::string& header, std::string_view table, const std::string& data) {
    const std::string before = little(std::ssize(header) + 4) + header + hex(table);
    return "BM" + little(0) + little(0) + little(14 + std::ssize(before)) + before + data;
}

/// `table` follows the first 40 bytes of the header, and may fill the rest of it.
std::string bmp(int width, int height, int bits, int compression, std::string_view table,
                const std::string& data, int header_size = 40) {
    const std::string header = little(width) + little(height) + little(1, 2) + little(bits, 2) +
                               little(compression) + std::string(20, '\0');
    return replaced(bmp_file(header, table, data), 14, little(header_size));
}

/// Two pixels across. `start` is the header from its second byte to the color map's size.
std::string tga(std::string_view start, int height, std::string_view bits_and_flags,
                std::string_view data) {
    return '\0' + hex(start) + little(0) + little(2, 2) + little(height, 2) + hex(bits_and_flags) +
           hex(data);
}

constexpr std::string_view bmp_palette = "0000ff00 00ff0000 ff000000";  // red, green, blue
const std::string red_green = "ff0000ff 00ff00ff";

}  // namespace

TEST_CASE("JPEGs that stb_image reads show the quarters") {
    for (const std::string name :
         {"progressive", "restarts", "sampled-4x1", "rgb", "cmyk", "ycck"}) {
        INFO(name);
        check_is_quarters(sample(name + ".jpg"), 2);
    }
}

TEST_CASE("JPEGs that stb_image would misread go to libjpeg, or name it") {
    std::string plain_cmyk = sample("cmyk.jpg");
    plain_cmyk[plain_cmyk.find("Adobe")] = 'a';
    for (const std::string& file :
         {sample("webcam-frame.jpg"), sample("arithmetic.jpg"), plain_cmyk}) {
        if (has_libjpeg) {
            check_is_quarters(file, 2);
        } else {
            CHECK_ERROR(decoded(file), "built without libjpeg-dev");
        }
    }
    if (has_libjpeg) CHECK(decoded(sample("webcam-red.jpg")) == Image{64, 48, {200, 40, 40, 255}});
    if (!has_libjpeg) CHECK_ERROR(decoded(sample("webcam-red.jpg")), "without Huffman tables");
}

TEST_CASE("a JPEG that lacks pixels is refused, although it ends properly") {
    for (const std::string name : {"ycck", "progressive", "restarts"}) {
        INFO(name);
        std::string file = sample(name + ".jpg");
        const std::size_t next_tables = file.find("\xFF\xC4", file.find("\xFF\xDA"));
        const std::size_t scan_end = std::min(next_tables, file.size() - 2);
        CHECK_ERROR(decoded(file.erase(scan_end - 6, 6)), "damaged");
    }
    std::string file = sample("restarts.jpg");
    const std::size_t last_restart = file.rfind("\xFF\xD2");
    CHECK_ERROR(decoded(file.substr(0, last_restart) + "\xFF\xD9"), "pixel data is missing");
    CHECK_ERROR(decoded(file.substr(0, file.find("\xFF\xDA")) + "\xFF\xD9"), "has no data");
    CHECK_ERROR(decoded(replaced(file, file.find("\xFF\xDB"), "\xFF\xFE")), "table is missing");
}

TEST_CASE("a file that cannot be read is refused for the true reason") {
    const std::string jpeg = sample("restarts.jpg");
    const std::size_t frame = jpeg.find("\xFF\xC0");
    CHECK_ERROR(decoded(replaced(jpeg, frame + 4, "\x0C")), "a JPEG of 12 bits a sample");
    CHECK_ERROR(decoded(replaced(jpeg, frame + 1, "\xC3")), "a lossless JPEG");
    CHECK_ERROR(decoded(bmp(1, 1, 64, 0, "", little(0) + little(0))), "a BMP of 64 bits a pixel");
    CHECK_ERROR(decoded(tga("0002 0000000000", 1, "1840", "")), "interleaved rows");
    CHECK_ERROR(decoded("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n"), "a Radiance HDR image");
    CHECK_ERROR(decoded(hex("49492a00 08000000")), "a TIFF image");
    CHECK_ERROR(decoded("version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n"),
                "a Git LFS pointer");
}

TEST_CASE("WebP is read by libwebp, or names it") {
    if (!has_libwebp) {
        CHECK_ERROR(decoded(sample("lossless.webp")), "built without libwebp-dev");
        return;
    }
    check_is_quarters(sample("lossless.webp"), 0);
    check_is_quarters(sample("animated.webp"), 0);
    const Image lossy = decoded(sample("lossy-alpha.webp"));
    CHECK(compare(Image{8, 8, {200, 40, 40, 128}}, lossy, {.channel = 2}).matches());
}

TEST_CASE("a file of any kind that is cut off is refused") {
    for (const std::string name : {"rle8.bmp", "webcam-frame.jpg", "arithmetic.jpg", "animated.png",
                                   "progressive.jpg", "lossless.webp", "interlaced.gif"}) {
        const std::string file = sample(name);
        const std::size_t trailer = name == "rle8.bmp" ? 2 : name.ends_with("gif") ? 1 : 0;
        for (std::size_t size = 12; size < file.size() - trailer; ++size) {
            INFO(name, " cut to ", size, " bytes");
            CHECK_ERROR(decoded(file.substr(0, size)), "truncated");
        }
    }
}

TEST_CASE("a PNG's damage shows in its checksums and its palette") {
    const std::string gray = png_row(1, "0800", "40");
    CHECK(pixels_of(gray) == "404040ff");
    CHECK_ERROR(decoded(replaced(gray, gray.find("IDAT") + 12, "A")), "its IDAT chunk is wrong");
    CHECK_ERROR(decoded(std::string{gray}.erase(4, 1)), "copied as text");
    CHECK_ERROR(decoded(png_row(1, "0402", "4440")), "no color type 2 of 4 bits");
    CHECK_ERROR(decoded(png_row(2, "0803", "0001", png_chunk("PLTE", "abc"))), "among the 1 of");
}

TEST_CASE("a PNG from Xcode has its blue first and its alpha multiplied in") {
    const std::string file = "\x89PNG\r\n\x1A\n" + png_chunk("CgBI", hex("50002006")) +
                             png_chunk("IHDR", big(1) + big(1) + hex("0806000000")) +
                             png_chunk("IDAT", stored(hex("00 00113333"))) + png_chunk("IEND", "");
    CHECK(pixels_of(file) == "ff550033");
}

TEST_CASE("a GIF's first frame is whole, on its background") {
    check_is_quarters(sample("interlaced.gif"), 0);
    // A red pixel at the right of two, with the codes clear, 0 and end. The background is blue.
    const std::string file =
        "GIF89a" +
        hex("0200 0100 80 01 00  ff0000 0000ff  2c 0100 0000 0100 0100 00  02 024401 00 3b");
    CHECK(pixels_of(file) == "0000ffff ff0000ff");
    CHECK_ERROR(decoded(replaced(file, 20, hex("0000 0000 0200"))), "a frame is too short");
    CHECK_ERROR(decoded(replaced(file, 20, hex("0200"))), "reaches past the picture");
}

TEST_CASE("BMPs with runs, of 8, 4 and 24 bits") {
    check_is_quarters(sample("rle8.bmp"), 0);
    // Below, three pixels as they are and a jump over one; above, a run that alternates.
    CHECK(pixels_of(bmp(4, 2, 4, 2, bmp_palette, hex("0003 2120 00020100 0000 0412 0001"))) ==
          "00ff00ff 0000ffff 00ff00ff 0000ffff / 0000ffff 00ff00ff 0000ffff ff0000ff");
    CHECK(pixels_of(bmp(2, 1, 24, 4, std::string(48, '0'), hex("010000ff 0100ff00 0001"), 64)) ==
          red_green);
    CHECK_ERROR(decoded(bmp(2, 1, 8, 1, bmp_palette, hex("0901 0001"))), "a run leaves its row");
}

TEST_CASE("BMPs with palettes, of Windows and OS/2, from the bottom and the top") {
    CHECK(pixels_of(bmp(2, 1, 2, 0, bmp_palette, hex("10000000"))) == red_green);
    CHECK(pixels_of(bmp(1, -2, 8, 0, bmp_palette, hex("00000000 01"))) == "ff0000ff / 00ff00ff");
    const std::string oldest = hex("0200 0100 0100 0100");
    CHECK(pixels_of(bmp_file(oldest, "0000ff 00ff00", hex("40000000"))) == red_green);
    const std::string shortened = hex("02000000 01000000 0100 0400");
    CHECK(pixels_of(bmp_file(shortened, bmp_palette, hex("01000000"))) == red_green);
    CHECK_ERROR(decoded(bmp(1, 1, 8, 0, bmp_palette, hex("03000000"))), "among the 3 of");
}

TEST_CASE("BMPs with bit fields, alpha, a gap before the pixels, or another file inside") {
    CHECK(pixels_of(bmp(2, 1, 16, 3, "00f80000 e0070000 1f000000", hex("00f8 1084"))) ==
          "ff0000ff 848284ff");
    const char* nibbles = "000f0000 f0000000 0f000000 00f00000";
    CHECK(pixels_of(bmp(1, 1, 16, 3, nibbles, hex("3412"), 56)) == "22334411");
    CHECK(pixels_of(bmp(1, 1, 16, 6, nibbles, hex("3412"))) == "22334411");
    CHECK(pixels_of(bmp(1, 1, 32, 3, "0000f03f 00fc0f00 ff030000", hex("0002f03f"))) == "ff0080ff");
    CHECK(pixels_of(bmp(2, 1, 32, 0, "", hex("0000ff00 00ff0000"))) == red_green);
    CHECK(pixels_of(bmp(2, 1, 32, 0, "", hex("0000ff00 00ff0080"))) == "ff000000 00ff0080");
    CHECK(pixels_of(bmp(2, 1, 24, 0, bmp_palette, hex("0000ff 00ff00 0000"))) == red_green);
    check_is_quarters(bmp(32, 32, 0, 5, "", sample("quarters.png")), 0);
    check_is_quarters(bmp(32, 32, 0, 4, "", sample("restarts.jpg")), 2);
}

TEST_CASE("a TGA may begin in any corner") {
    const auto from = [](std::string_view flags) {
        return pixels_of(tga("0003 0000000000", 2, flags, "11 22 33 44"));
    };
    CHECK(from("0800") == "333333ff 444444ff / 111111ff 222222ff");
    CHECK(from("0810") == "444444ff 333333ff / 222222ff 111111ff");
    CHECK(from("0820") == "111111ff 222222ff / 333333ff 444444ff");
    CHECK(from("0830") == "222222ff 111111ff / 444444ff 333333ff");
}

TEST_CASE("TGAs with color maps, runs and alpha") {
    CHECK(pixels_of(tga("0101 0500 0200 18", 1, "0800", "0000ff 00ff00  05 06")) == red_green);
    CHECK_ERROR(decoded(tga("0101 0500 0100 18", 1, "0800", "0000ff  05 04")), "among the 1 of");
    CHECK(pixels_of(tga("0102 0000 0100 18", 1, "1800", "777777  0000ff 00ff00")) == red_green);
    CHECK(pixels_of(tga("000b 0000000000", 2, "1028", "82 1180 00 22ff")) ==
          "11111180 11111180 / 11111180 222222ff");
    CHECK(pixels_of(tga("0002 0000000000", 1, "1001", "00fc e003")) == "ff0000ff 00ff0000");
    CHECK(pixels_of(tga("0002 0000000000", 1, "1000", "00fc e003")) == red_green);
    CHECK(pixels_of(tga("0002 0000000000", 1, "2000", "0000ff00 00ff0000")) == red_green);
    CHECK(pixels_of(tga("0002 0000000000", 1, "2008", "0000ff00 00ff0000")) == "ff000000 00ff0000");
}

TEST_CASE("PNM as text and as bytes, with any maxval") {
    CHECK(pixels_of("P1 2 1 10") == "000000ff ffffffff");
    CHECK(pixels_of("P4 1 2\n\x80\x7F") == "000000ff / ffffffff");
    CHECK(pixels_of("P2\r\n# a note\r\n2 1# another\r\n15\r\n3 15\r\n") == "333333ff ffffffff");
    CHECK(pixels_of("P3 1 1 1000 1000 500 0") == "ff8000ff");
    CHECK(pixels_of("P5 2 1 255\n\n ") == "0a0a0aff 202020ff");
    CHECK(pixels_of("P5\r\n1 1\r\n255\r\nA") == "414141ff");
    CHECK(pixels_of("P6 1 1 1023\n" + hex("03ff 0200 0000")) == "ff8000ff");
    CHECK(pixels_of(
              "P7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 3\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n\1\2") ==
          "555555aa");
    CHECK(pixels_of(hex("fffe 5000 3100 2000 3100 2000 3100 0d00 0a00 3000")) == "ffffffff");
    CHECK_ERROR(decoded("P2 1 1 15 16"), "above its maxval");
    CHECK_ERROR(decoded("P2 1 1 15 0.5"), "where a number should");
    CHECK_ERROR(decoded("P3 1 1 15 1 2"), "truncated");
    CHECK_ERROR(decoded("P6 1 1 255\nab"), "truncated");
}

TEST_CASE("all eight orientations are applied on request, in each format and byte order") {
    // Six grays, stored as 1 2 3 above 4 5 6.
    const std::vector<std::string> upright = {"123 456",  "321 654",  "654 321",  "456 123",
                                              "14 25 36", "41 52 63", "63 52 41", "36 25 14"};
    Image grays{3, 2};
    for (std::uint8_t i = 0; i < 6; ++i) grays.pixels()[i].r = '1' + i;
    const std::string png{as_text(grays.encode_png())};
    for (int value = 1; value <= 8; ++value) {
        INFO("orientation ", value);
        const std::string file = with_png_chunk(png, "eXIf", exif_block(value, value % 2 == 0));
        CHECK(decoded(file) == grays);
        const Image turned = decoded(file, {.apply_orientation = true});
        std::string rows;
        for (std::size_t i = 0; i < 6; ++i) {
            if (i > 0 && i % turned.width() == 0) rows += ' ';
            rows += static_cast<char>(turned.pixels()[i].r);
        }
        CHECK(rows == upright[value - 1]);
    }

    for (const bool big_endian : {false, true}) {
        const std::string exif = exif_block(6, big_endian);
        const std::string named = "Exif" + big(0, 2) + exif;
        std::vector files = {with_jpeg_segment(sample("rgb.jpg"), 0xE1, named),
                             with_png_chunk(sample("quarters.png"), "eXIf", exif)};
        if (has_libwebp) files.push_back(with_webp_chunk(sample("lossless.webp"), "EXIF", exif));
        if (has_libwebp) files.push_back(with_webp_chunk(sample("lossless.webp"), "EXIF", named));
        for (const std::string& file : files) {
            CHECK(decoded(file, {.apply_orientation = true}).at(0, 0) == decoded(file).at(0, 31));
        }
    }
    const std::string as_hex = "\nexif\n  22\n4d4d002a000000080001\n011200030000000100020000\n";
    const std::string old =
        with_png_chunk(png, "zTXt", "Raw profile type exif" + big(0, 2) + zlib(as_hex));
    CHECK(decoded(old, {.apply_orientation = true}).at(0, 0).r == '3');
    CHECK(decoded(with_png_chunk(png, "eXIf", "MM"), {.apply_orientation = true}) == grays);
}

}  // namespace rastrum::test
