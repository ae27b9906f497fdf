// Two files are equal only if all that they show is.

#include <internal/file_comparison.hpp>
#include <rastrum/golden.hpp>

#include <cmath>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"
#include "pictures/image/picture_bytes.hpp"

namespace rastrum::test {
namespace {

PictureFile opened(const std::string& bytes) {
    const ScratchFolder folder;
    write_file(folder / "picture", bytes);
    return open_picture(folder / "picture");
}

/// Empty if the files match.
std::string difference(const std::string& expected, const std::string& actual,
                       const Tolerance& tolerance = {}) {
    const FileComparison comparison = compare_files(opened(expected), opened(actual), tolerance);
    return comparison.matches() ? "" : comparison.summary();
}

/// An APNG's frame of one pixel and a tenth of a second. `how` is its disposal and its blending.
std::string frame_control(int column, std::string_view how, int width = 1) {
    return png_chunk("fcTL", big(0) + big(width) + big(1) + big(column) + big(0) + big(1, 2) +
                                 big(10, 2) + hex(how));
}

std::string further_frame(int column, std::string_view how, std::string_view color) {
    return frame_control(column, how) + png_chunk("fdAT", big(0) + zlib('\0' + hex(color)));
}

/// Two red pixels, and then the frames.
std::string apng(const std::string& frames, int plays = 0) {
    return png_row(2, "0806", "ff0000ff ff0000ff",
                   png_chunk("acTL", big(2) + big(plays)) + frame_control(0, "0000", 2), frames);
}

/// An ICC profile with sRGB's primaries, and one curve for all three.
std::string icc_profile(const std::string& curve) {
    std::string table = big(6);
    std::string tags = curve;
    constexpr int first_tag = 128 + 4 + 6 * 12;
    const std::array primaries = {"00006fa2 000038f5 00000390", "00006299 0000b785 000018da",
                                  "000024a0 00000f84 0000b6cf"};
    for (int i = 0; i < 3; ++i) {
        table += "rgb"[i] + ("TRC" + big(first_tag)) + big(std::ssize(curve));
        table += "rgb"[i] + ("XYZ" + big(first_tag + std::ssize(tags))) + big(20);
        tags += "XYZ " + big(0) + hex(primaries[i]);
    }
    return std::string(128, '\0') + table + tags;
}

}  // namespace

TEST_CASE("samples of more than eight bits are compared whole") {
    const std::string a = sample("depth16-a.png");
    const std::string b = sample("depth16-b.png");
    CHECK(decoded(a) == decoded(b));
    CHECK(contains(difference(a, b), "(16384, 16384, 16384, 65535) against (16584, 16584,"));
    CHECK(difference(a, b, {.channel = 1}).empty());
    CHECK(compare_files(opened(a), opened(b), {}).difference_image().at(0, 0).r == 255);

    CHECK_FALSE(
        difference(png_row(1, "1004", "0000 fffe"), png_row(1, "1004", "0000 ffff")).empty());
    CHECK_FALSE(difference("P2 1 1 1023 512", "P2 1 1 1023 513").empty());
    CHECK(difference(png_row(1, "1000", "4040"), png_row(1, "0800", "40")).empty());
    CHECK(difference(png_row(1, "1000", "4001"), "P2 1 1 65535 16385").empty());
}

TEST_CASE("an animation is the same in every format, and differs from its first frame") {
    const std::string gif = sample("animated.gif");
    CHECK(difference(gif, sample("animated.png")) == "");
    if (has_libwebp) CHECK(difference(gif, sample("animated.webp")) == "");
    CHECK(difference(gif, sample("quarters.png")) ==
          "the numbers of frames differ: expected 3, actual 1; the pixels compared are equal");

    const PictureFile file = opened(gif);
    CHECK(file.next_frame().image.at(9, 7) == Rgba8{255, 255, 255, 255});
    const Picture last = file.next_frame();
    CHECK(last.image.at(21, 25) == Rgba8{0, 0, 0, 255});
    CHECK(last.seconds == 0.3);
}

TEST_CASE("a later frame, its time and the number of plays all count") {
    const std::string green = further_frame(1, "0000", "00ff00ff");
    CHECK(contains(difference(apng(green), apng(further_frame(1, "0000", "00fe00ff"))),
                   "in frame 2, the worst of 2, 1 of 2 pixels differs, by up to 1"));
    CHECK(contains(difference(apng(green), apng(green, 2)), "expected endless, actual 2"));
    const std::string gif = sample("animated.gif");
    const std::size_t last_control = gif.rfind("\x21\xF9\x04");
    CHECK(contains(difference(gif, replaced(gif, last_control + 4, "\x1F")),
                   "the times of frame 3 differ: expected 0.3 s, actual 0.31 s"));

    const std::string cut = gif.substr(0, gif.size() - 4);
    CHECK(decoded(cut) == decoded(gif));
    CHECK_ERROR(difference(gif, cut), "picture': the image file is truncated");
}

TEST_CASE("frames blend, and are cleared or undone") {
    const PictureFile file =
        opened(apng(further_frame(0, "0201", "0000ff33") + further_frame(1, "0100", "00ff0033") +
                    further_frame(0, "0001", "ffffff00")));
    constexpr Rgba8 red{255, 0, 0, 255};
    CHECK(file.next_frame().image.at(0, 0) == Rgba8{204, 0, 51, 255});
    const Image third = file.next_frame().image;
    CHECK(third.at(0, 0) == red);
    CHECK(third.at(1, 0) == Rgba8{0, 255, 0, 51});
    const Image fourth = file.next_frame().image;
    CHECK(fourth.at(0, 0) == red);
    CHECK(fourth.at(1, 0) == Rgba8{});
}

TEST_CASE("color spaces differ, but sRGB is one however it is stated") {
    const std::string png = sample("quarters.png");
    const auto with_profile = [&](const std::string& profile) {
        return with_png_chunk(png, "iCCP", "name" + big(0, 2) + zlib(profile));
    };
    std::string table = "curv" + big(0) + big(256);
    for (int i = 0; i < 256; ++i) {
        const double linear =
            i < 11 ? i / 255.0 / 12.92 : std::pow((i / 255.0 + 0.055) / 1.055, 2.4);
        table += big(std::lround(65535 * linear), 2);
    }
    const std::string formula =
        "para" + hex("00000000 00030000 00026666 0000f2a7 00000d59 000013d0 00000a5b");
    for (const std::string& same :
         {with_png_chunk(png, "sRGB", big(0, 1)), with_png_chunk(png, "gAMA", big(45455)),
          with_profile(icc_profile(table)), with_profile(icc_profile(formula))}) {
        CHECK(difference(png, same) == "");
    }

    const std::string linear = icc_profile("curv" + big(0) + big(0));
    const std::string gamma_one = with_png_chunk(png, "gAMA", big(100'000));
    CHECK(
        contains(difference(png, gamma_one), "color spaces differ: expected sRGB, actual gamma 1"));
    std::vector others = {
        gamma_one, with_png_chunk(png, "cHRM", std::string(32, '\1')),
        with_png_chunk(png, "cICP", hex("09100001")), with_profile(linear),
        with_jpeg_segment(sample("rgb.jpg"), 0xE2, "ICC_PROFILE" + hex("000101") + linear)};
    if (has_libwebp) others.push_back(with_webp_chunk(sample("lossless.webp"), "ICCP", linear));
    for (const std::string& other : others) {
        CHECK(contains(difference(png, other), "the color spaces differ"));
        CHECK(difference(png, other, {.ignore_color_space = true}) == "");
    }
    CHECK(difference(others[3], others.back()) == "");
}

TEST_CASE("pictures that follow the first in a JPEG or a PNM are not passed over") {
    const std::string first = with_jpeg_segment(sample("rgb.jpg"), 0xE2, "MPF" + big(0, 1));
    CHECK(contains(difference(first + sample("rgb.jpg"), first + sample("ycck.jpg")),
                   "the data after the first picture differ"));
    CHECK_FALSE(difference("P1 1 1 0 P1 1 1 0", "P1 1 1 0 P1 1 1 1").empty());
}

TEST_CASE("files are compared upright") {
    CHECK(difference(sample("quarters.png"), sample("exif-turned.jpg"), {.channel = 8}) == "");
}

TEST_CASE("a golden does not pass on its first frame or its upper eight bits") {
    const ScratchFolder folder;
    GoldenSet goldens{{folder.path(), folder / "failures", GoldenUpdate::none}};
    const auto check = [&](const std::string& file) {
        write_file(folder / "golden.png", file);
        return goldens.check(decoded(file), "golden");
    };
    CHECK(check(sample("quarters.png")).passed);
    for (const std::string& file :
         {sample("depth16-a.png"), sample("animated.png"),
          with_png_chunk(sample("quarters.png"), "gAMA", big(100'000)),
          with_png_chunk(sample("quarters.png"), "eXIf", exif_block(3, true))}) {
        CHECK_FALSE(check(file).passed);
    }
    write_file(folder / "golden.png", "version https://git-lfs.github.com/spec/v1\n");
    CHECK(contains(goldens.check(Image{1, 1}, "golden").message, "Git LFS pointer"));
}

}  // namespace rastrum::test
