#include <internal/file.hpp>
#include <rastrum/image.hpp>

#include <algorithm>
#include <string>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/memory_limit.hpp"
#include "helpers/scratch_folder.hpp"
#include "helpers/write_faults.hpp"
#include "pictures/image/picture_bytes.hpp"

using namespace rastrum;

namespace {

// The PNG files hold a red and a blue pixel, with blue marked transparent. The others hold a row
// of four red pixels above a row of blue ones.
constexpr std::string_view palette_png =
    "89504e470d0a1a0a0000000d4948445200000002000000010803000000c3fc8fb800000006504c5445ff00000000"
    "ff6ca1fd8e0000000274524e53ff00e5b7304a0000000b49444154789c636060040000040002bf7a3f4a00000000"
    "49454e44ae426082";
constexpr std::string_view rgb_png =
    "89504e470d0a1a0a0000000d49484452000000020000000108020000007b40e8dd0000000674524e530000000000"
    "ff43a4e81c0000000d49444154789c63f8cf0004ff01070001ffe2239e590000000049454e44ae426082";
constexpr std::string_view red_blue_bmp =
    "424d4e00000000000000360000002800000004000000020000000100180000000000180000000000000000000000"
    "0000000000000000ff0000ff0000ff0000ff00000000ff0000ff0000ff0000ff";
constexpr std::string_view red_blue_tga =
    "0000020000000000000000000400020018200000ff0000ff0000ff0000ffff0000ff0000ff0000ff0000";
constexpr std::string_view red_blue_gif =
    "47494638396104000200f00000ff00000000ff21f90400000000002c000000000400020000020484111905003b";
constexpr std::string_view red_blue_jpeg =
    "ffd8ffe000104a46494600010100000100010000ffdb004300010101010101010101010101010101010101010101"
    "01010101010101010101010101010101010101010101010101010101010101010101010101010101010101ffdb00"
    "43010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101"
    "0101010101010101010101010101010101010101ffc00011080002000403011100021101031101ffc40014000100"
    "00000000000000000000000000000affc4001a1000010501000000000000000000000000060005175696d4ffc400"
    "150101010000000000000000000000000000050affc4001b11000105010100000000000000000000000800071858"
    "d69798ffda000c03010002110311003f0022d209eddcbf4af3daad3a098434dc55f3cb479045ccd306d7129dd1d0"
    "d4afffd9";

std::vector<std::byte> from_hex(std::string_view hex) {
    const std::string bytes = test::hex(hex);
    const auto view = std::as_bytes(std::span{bytes});
    return {view.begin(), view.end()};
}

/// The file with `field` written over its bytes from `offset` on.
std::vector<std::byte> patched(std::string_view file, std::size_t offset, std::string_view field) {
    return from_hex(std::string{file}.replace(2 * offset, field.size(), field));
}

}  // namespace

TEST_CASE("a PNG keeps every byte, with and without transparency") {
    const test::ScratchFolder folder;
    Image image{3, 2, {10, 20, 30, 255}};
    image.at(2, 0) = {255, 0, 7, 255};
    SUBCASE("opaque") {}
    SUBCASE("color under zero alpha") { image.at(0, 1) = {1, 2, 3, 0}; }
    image.save(folder / "é 1.png");
    CHECK(Image::load(folder / "é 1.png") == image);
}

TEST_CASE("a PNG's transparent color has alpha 0 and the rest 255") {
    for (const std::string_view file : {palette_png, rgb_png}) {
        const Image image = Image::decode(from_hex(file));
        CHECK(image.at(0, 0) == Rgba8{255, 0, 0, 255});
        CHECK(image.at(1, 0) == Rgba8{0, 0, 255, 0});
    }
}

TEST_CASE("the first row is the top one in every format") {
    for (const std::string_view file : {red_blue_bmp, red_blue_tga, red_blue_gif, red_blue_jpeg}) {
        const Image image = Image::decode(from_hex(file));
        REQUIRE(image.width() == 4);
        REQUIRE(image.height() == 2);
        CHECK(image.at(3, 0).r > 250);
        CHECK(image.at(3, 1).b > 250);
    }
}

TEST_CASE("a file cut off anywhere in its pixels is refused") {
    for (const std::string_view hex :
         {palette_png, rgb_png, red_blue_bmp, red_blue_tga, red_blue_gif, red_blue_jpeg}) {
        const std::vector<std::byte> file = from_hex(hex);
        const std::size_t trailer = hex == red_blue_gif ? 1 : 0;
        for (std::size_t size = 0; size < file.size() - trailer; ++size) {
            INFO(std::string{hex.substr(0, 8)}, " cut to ", size, " bytes");
            CHECK_ERROR(Image::decode(std::span{file}.first(size)), "file");
        }
    }
}

TEST_CASE("a JPEG with an overlong Huffman table is refused") {
    std::vector<std::byte> file = from_hex(red_blue_jpeg);
    const std::size_t last_count = red_blue_jpeg.find("ffc4") / 2 + 20;
    file[last_count] = file[last_count - 1] = std::byte{255};
    CHECK_ERROR(Image::decode(file), "Huffman table is too long");
}

TEST_CASE("a file that is no image is refused with its name and the cause") {
    const test::ScratchFolder folder;
    write_file(folder / "empty.png", "");
    CHECK_ERROR(Image::load(folder / "empty.png"), "empty.png': the image file is empty");
    const std::string name = test::is_windows ? "text n.png" : "text\n.png";
    write_file(folder / name, "v 0 0 0\n");
    CHECK_ERROR(Image::load(folder / name), test::is_windows
                                                ? "text n.png': the file is not a PNG"
                                                : "text\\n.png': the file is not a PNG");
    CHECK_ERROR(Image::load(folder / "absent.png"), "absent.png': No such file");
    CHECK_ERROR(Image::load(folder.path()), "it is a folder");
}

TEST_CASE("sizes past the limit are refused from the header alone") {
    CHECK_ERROR(Image(16385, 1), "limit of 16384");
    CHECK_ERROR(Image(1, -1), "1x-1");
    CHECK(Image::decode(Image{16384, 1}.encode_png()).width() == 16384);

    std::vector<std::byte> png = from_hex(rgb_png);
    png[17] = png[21] = std::byte{1};
    CHECK_ERROR(Image::decode(png), "65538x65537; a side must be from 0 to the limit of 16384");
    std::vector<std::byte> bmp = from_hex(red_blue_bmp);
    bmp[19] = std::byte{0x50};
    CHECK_ERROR(Image::decode(bmp), "limit of 16384");
}

TEST_CASE("a large image is refused without reading its file" * test::needs_memory_limit()) {
    const test::ScratchFolder folder;
    const auto load_gigabyte = [&](const std::vector<std::byte>& start) {
        write_file(folder / "large", start);
        std::filesystem::resize_file(folder / "large", 1'000'000'000);  // sparse
        return Image::load(folder / "large");
    };
    const std::size_t jpeg_size = red_blue_jpeg.find("ffc0") / 2 + 5;
    const test::MemoryLimit limit{32};
    for (const auto& file :
         {patched(rgb_png, 16, "0000400100004001"), patched(red_blue_bmp, 18, "0140000001400000"),
          patched(red_blue_tga, 12, "01400140"), patched(red_blue_gif, 6, "01400140"),
          patched(red_blue_jpeg, jpeg_size, "40014001")}) {
        const char* refusal = "16385x16385; a side must be from 0 to the limit of 16384";
        CHECK_ERROR(Image::decode(file), refusal);
        CHECK_ERROR(load_gigabyte(file), refusal);
    }
    CHECK_ERROR(Image(16385, 16385), "limit of 16384");
    CHECK_ERROR(load_gigabyte({}), "large': the file is not a PNG");
    CHECK_ERROR(Image::decode(patched(red_blue_bmp, 18, "0040000000400000")), "truncated");
    CHECK_ERROR(Image::decode(patched(rgb_png, 16, "0000400000004000080200000026aa87d3")),
                "not enough memory");
}

TEST_CASE("a JPEG's header may come after megabytes of metadata") {
    const test::ScratchFolder folder;
    std::string file = "ffd8";
    for (int segment = 0; segment < 20; ++segment) {
        file.append("fffeffff").append(2 * (0xFFFF - 2), '0');  // the longest comment
    }
    write_file(folder / "a.jpg", from_hex(file.append(red_blue_jpeg.substr(4))));
    CHECK(Image::load(folder / "a.jpg") == Image::decode(from_hex(red_blue_jpeg)));
}

TEST_CASE("a save that fails leaves no half PNG, and keeps the previous one" * test::NeedsPosix{}) {
    const test::ScratchFolder folder;
    Image{2, 2}.save(folder / "old.png");
    for (const char* name : {"old.png", "new.png"}) {
        test::check_faults_lose_nothing(folder.path(), [&] { Image{9, 9}.save(folder / name); });
    }
}

TEST_CASE("misuse of an image is an error") {
    CHECK_ERROR(Image(2, 3).at(2, 0), "pixel 2,0 is outside the 2x3 image");
    CHECK_ERROR(Image(2, 3).at(0, -1), "outside");
    CHECK_ERROR(Image{}.encode_png(), "at least one pixel");
}
