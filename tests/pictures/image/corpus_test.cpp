// The expected pixels are what ImageMagick decodes from the same files.

#include <rastrum/image.hpp>

#include <cstdlib>
#include <vector>

#include "helpers/corpus.hpp"

using namespace rastrum;

TEST_CASE("every kind of PNG decodes to the right pixels" * test::needs_corpus()) {
    struct Case {
        const char* name;
        int size;
        std::uint32_t fnv1a_of_rgba;
    };
    const std::vector<Case> cases = {
        {"basi2c08.png", 32, 0x1fc92bc5}, {"basn0g01.png", 32, 0x5fb33cfd},
        {"basn0g08.png", 32, 0x262ef46d}, {"basn0g16.png", 32, 0x3cdbca05},
        {"basn3p04.png", 32, 0xf3fc60e5}, {"basn4a08.png", 32, 0x23c8536d},
        {"basn6a08.png", 32, 0xb472197d}, {"basn6a16.png", 32, 0x3016e9b5},
        {"f04n2c08.png", 32, 0x0bd29bc6}, {"s07i3p02.png", 7, 0x09184108},
        {"s35n3p04.png", 35, 0xc9ddf938}, {"tbbn3p08.png", 32, 0x82bf9a57},
        {"tbrn2c08.png", 32, 0xaa9bfe44},
    };
    for (const Case& expected : cases) {
        INFO(std::string{expected.name});
        const Image image = Image::load(test::corpus() / "images" / expected.name);
        std::uint32_t hash = 2166136261;
        for (const std::byte part : std::as_bytes(image.pixels())) {
            hash = (hash ^ std::to_integer<std::uint32_t>(part)) * 16777619;
        }
        CHECK(image.width() == expected.size);
        CHECK(image.height() == expected.size);
        CHECK(hash == expected.fnv1a_of_rgba);
    }
}

TEST_CASE("every kind of JPEG decodes to the right pixels" * test::needs_corpus()) {
    struct Case {
        const char* name;
        int width;
        int height;
        Rgba8 at_one_quarter;
        Rgba8 last;
    };
    const std::vector<Case> cases = {
        {"jpg-gray.jpg", 32, 32, {189, 189, 189, 255}, {0, 0, 0, 255}},
        {"restarts.jpg", 33, 33, {190, 191, 1, 255}, {0, 0, 254, 255}},
        {"testorig.jpg", 227, 149, {71, 63, 42, 255}, {39, 46, 38, 255}},
        {"tower_progressive.jpg", 512, 512, {85, 146, 200, 255}, {51, 52, 56, 255}},
    };
    const auto is_close = [](Rgba8 x, Rgba8 y) {  // JPEG leaves rounding to the decoder
        return std::abs(x.r - y.r) <= 2 && std::abs(x.g - y.g) <= 2 && std::abs(x.b - y.b) <= 2 &&
               x.a == y.a;
    };
    for (const Case& expected : cases) {
        INFO(std::string{expected.name});
        const Image image = Image::load(test::corpus() / "images" / expected.name);
        REQUIRE(image.width() == expected.width);
        REQUIRE(image.height() == expected.height);
        CHECK(is_close(image.at(image.width() / 4, image.height() / 4), expected.at_one_quarter));
        CHECK(is_close(image.pixels().back(), expected.last));
    }
}
