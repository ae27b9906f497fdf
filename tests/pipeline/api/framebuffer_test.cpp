#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("new storage is zero, at depth 1") {
    for (const int samples : {1, 4}) {
        const Target target{device, 70, 3, {.samples = samples}};
        CHECK(target.count(transparent) == 210);
        CHECK(target.depth(69, 2) == 1);
        CHECK(target.stencil(69, 2) == 0);
    }
    CHECK(device.texture(2, 1).level(0).read() == Image{2, 1});
}

TEST_ON_EVERY_BACKEND("a clear clamps its color and depth, and keeps the stencil's low bits") {
    const Target target{device};
    target.frame.clear({{2, -1, 0.5f, 1}, -3, 0x1A5});
    CHECK(target.pixel(7, 7) == Rgba8{255, 0, 128, 255});
    CHECK(target.depth(7, 7) == 0);
    CHECK(target.stencil(7, 7) == 0xA5);
    target.frame.clear();
    CHECK(target.count(transparent) == 64);
    CHECK(target.depth(7, 7) == 1);
    CHECK(target.stencil(7, 7) == 0);
}

TEST_ON_EVERY_BACKEND("a clear obeys its scissor and its masks") {
    const Target target{device};
    target.frame.clear({blue, 0.25f, 0x33});
    target.frame.clear({.color = {1, 1, 0, 0},
                        .stencil = 0xFF,
                        .scissor = Rect{1, 2, 3, 4},
                        .color_mask = {true, false, true, false},
                        .depth_mask = false,
                        .stencil_mask = 0x0F});
    CHECK(target.count(red) == 12);
    CHECK(target.color(1, 2) == red);
    CHECK(target.depth(1, 2) == about(0.25f));
    CHECK(target.stencil(1, 2) == 0x3F);
    CHECK(target.stencil(0, 2) == 0x33);
}

TEST_ON_EVERY_BACKEND("a clear encodes for an sRGB target, and reading does not decode") {
    const Target target{device, 1, 1, {.color = Format::srgb8_alpha8}};
    target.frame.clear({.color = glm::vec4{0.5f}});
    CHECK(target.pixel(0, 0) == Rgba8{188, 188, 188, 128});
}

TEST_ON_EVERY_BACKEND("a float target is cleared and drawn without clamping") {
    const Target target{device, 1, 1, {.color = Format::rgba32f}};
    target.frame.clear({.color = {7, -2, 0.5f, 1}});
    CHECK(target.color(0, 0) == glm::vec4{7, -2, 0.5f, 1});
    CHECK(target.pixel(0, 0) == Rgba8{255, 0, 128, 255});
}

TEST_ON_EVERY_BACKEND("a picture's first row is the top, drawn directly or through a texture") {
    const Target direct{device};
    direct.frame.clear({.color = blue});
    direct.draw(direct.box({0, 4}, {8, 8}, red));
    const Target copy{device};
    copy.draw(copy.ramp(transparent, {1 / 8.f, 0, 0, 0}, {0, 1 / 8.f, 0, 0}), {},
              Lookup{{direct.frame.color_texture(), SamplerState::nearest}});
    const Image picture = Image::decode(direct.frame.read().encode_png());
    CHECK(picture.at(0, 0) == Rgba8{255, 0, 0, 255});
    CHECK(picture.at(0, 7) == Rgba8{0, 0, 255, 255});
    CHECK(copy.frame.read() == picture);
}

TEST_ON_EVERY_BACKEND("read_pixels gives the bottom row first, and skips what lies outside") {
    const Target target{device, 2, 2};
    target.frame.clear({.color = blue});
    target.draw(target.box({0, 1}, {2, 2}, red));
    const Rgba8 untouched{1, 2, 3, 4};
    std::vector<Rgba8> pixels(6, untouched);
    target.frame.read_pixels({-1, 0, 2, 3}, pixels);
    CHECK(pixels ==
          std::vector<Rgba8>{
              untouched, {0, 0, 255, 255}, untouched, {255, 0, 0, 255}, untouched, untouched});
    target.frame.read_pixels({INT32_MAX, INT32_MIN, 2, 3}, pixels);
    CHECK(pixels[0] == untouched);
}

TEST_ON_EVERY_BACKEND("framebuffers that share a depth texture see each other's depth") {
    const Texture depth = device.texture(8, 8, Format::depth24);
    const Target first{device, {{device.texture(8, 8)}, depth}};
    const Target second{device, {{device.texture(8, 8)}, depth}};
    first.draw(first.box({0, 0}, {4, 8}, red, 0.25f), {.depth = DepthTest::less});
    second.fill(green, {.depth = DepthTest::less});
    first.fill(blue, {.depth = DepthTest::less}, 0.75f);
    CHECK(second.count(green) == 32);
    CHECK(first.count(blue) == 0);
}

}  // namespace
}  // namespace rastrum::test
