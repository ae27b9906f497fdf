#include "pipeline/sampling/textures.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("a mip chain halves each side, rounding down, until both are 1") {
    CHECK(device.texture(8, 1).level_count() == 4);
    CHECK(device.texture(1, 1).level_count() == 1);
    const Texture odd = device.texture(Image{5, 3, {255, 0, 0, 255}}, {.mipmaps = true});
    REQUIRE(odd.level_count() == 3);
    CHECK(odd.level(1).read() == Image{2, 1, {255, 0, 0, 255}});
    CHECK(odd.level(2).read() == Image{1, 1, {255, 0, 0, 255}});
    CHECK(texel_at(device, {odd}, 7.3f) == red);
}

TEST_ON_EVERY_BACKEND("a level of even size is the mean of each 2x2 block above it") {
    const Texture texture =
        texture_of(device, 4, 2, Format::r8, Bytes{0, 40, 100, 100, 80, 120, 200, 240});
    texture.generate_mipmaps();
    CHECK(reds_of(texture.level(1)) == std::vector{60, 160});
    CHECK(reds_of(texture.level(2)) == std::vector{110});
}

TEST_ON_EVERY_BACKEND("a level of odd size is sampled once at each new texel's center") {
    const Texture texture = texture_of(device, 5, 1, Format::r8, Bytes{10, 20, 40, 80, 160});
    texture.generate_mipmaps();
    CHECK(reds_of(texture.level(1)) == std::vector{18, 100});
    CHECK(reds_of(texture.level(2)) == std::vector{59});
}

TEST_ON_EVERY_BACKEND("sRGB levels are averaged in linear light") {
    const Texture texture =
        texture_of(device, 2, 1, Format::srgb8_alpha8, Bytes{0, 0, 0, 0, 255, 255, 255, 255});
    texture.generate_mipmaps();
    const Rgba8 mean = texture.level(1).read().at(0, 0);
    CHECK(mean.r == about(187.5f, 0.5f));
    CHECK(mean.a == about(127.5f, 0.5f));
}

TEST_ON_EVERY_BACKEND("mipmaps are made from what was drawn, and a level can be drawn into") {
    const Texture texture = device.texture(4, 4);
    Target{device, {.colors = {texture}}}.fill(green);
    texture.generate_mipmaps();
    Target{device, {.colors = {texture.level(1)}}}.fill(blue);
    const auto at_level = [&](float level) {
        return shaded(device, Lookup{{texture}, Lookup::exact, level}, white);
    };
    CHECK(at_level(0) == green);
    CHECK(at_level(1) == blue);
    CHECK(at_level(2) == green);
}

}  // namespace
}  // namespace rastrum::test
