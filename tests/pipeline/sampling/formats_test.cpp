#include "pipeline/sampling/textures.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("a lookup fills in the channels that a format lacks") {
    const auto expanded = [&](Format format, const auto& texel) {
        return texel_at(device, {texture_of(device, 1, 1, format, texel)}, 0.5f);
    };
    CHECK(expanded(Format::rgba8, Bytes{51, 102, 153, 204}) == about({0.2f, 0.4f, 0.6f, 0.8f}));
    CHECK(expanded(Format::rgb8, Bytes{51, 102, 153}) == about({0.2f, 0.4f, 0.6f, 1}));
    CHECK(expanded(Format::r8, Bytes{51}) == about({0.2f, 0, 0, 1}));
    CHECK(expanded(Format::alpha8, Bytes{51}) == about({0, 0, 0, 0.2f}));
    CHECK(expanded(Format::luminance8, Bytes{51}) == about({0.2f, 0.2f, 0.2f, 1}));
    CHECK(expanded(Format::luminance8_alpha8, Bytes{51, 102}) == about({0.2f, 0.2f, 0.2f, 0.4f}));
    CHECK(expanded(Format::rg8, Bytes{51, 102}) == about({0.2f, 0.4f, 0, 1}));
    CHECK(expanded(Format::rg32f, Floats{-1, 2}) == glm::vec4{-1, 2, 0, 1});
    CHECK(expanded(Format::rgb16f, Floats{-1, 2049, 0.5f}) == glm::vec4{-1, 2048, 0.5f, 1});
    CHECK(expanded(Format::r32f, Floats{-7.5f}) == glm::vec4{-7.5f, 0, 0, 1});
    CHECK(expanded(Format::rgba32f, Floats{-1, 2, 300, 4}) == glm::vec4{-1, 2, 300, 4});
}

TEST_ON_EVERY_BACKEND("a depth texture gives its depth as red") {
    for (const Format format :
         {Format::depth16, Format::depth24, Format::depth32f, Format::depth24_stencil8}) {
        const Target target{device, 2, 2, {.depth = format}};
        target.frame.clear({.depth = 0.2f, .stencil = 0xFF});
        CHECK(texel_at(device, {target.frame.depth_texture(), SamplerState::nearest}, 0.5f) ==
              about({0.2f, 0, 0, 1}));
    }
}

TEST_ON_CPU_BACKENDS("as in WebGL 1, depth is looked up as luminance") {
    const Texture depth = texture_of(device, 1, 1, Format::depth32f, Floats{0.25f});
    CHECK(texel_at(device, {depth, {.webgl1 = true}}, 0.5f) == glm::vec4{0.25f, 0.25f, 0.25f, 1});
}

TEST_ON_CPU_BACKENDS("what is drawn into half floats is rounded to the nearest, ties to even") {
    const Target target{device, 1, 1, {.color = Format::rgba16f}};
    target.fill({2049, 2051, -0x1.8p-24f, 65519});
    CHECK(target.color(0, 0) == glm::vec4{2048, 2052, -0x1p-23f, 65504});
    target.fill({1, 0, 0, 16}, {.blend = Blend::additive});
    CHECK(target.color(0, 0) == glm::vec4{2048, 2052, -0x1p-23f, INFINITY});
}

TEST_ON_EVERY_BACKEND("sRGB color is decoded on lookup, and its alpha is not") {
    const Texture texture = texture_of(device, 1, 1, Format::srgb8_alpha8, Bytes{10, 128, 255, 51});
    CHECK(texel_at(device, {texture}, 0.5f) == about({0.003035f, 0.21586f, 1, 0.2f}, 1e-3f));
}

TEST_ON_EVERY_BACKEND("sRGB texels are decoded before they are filtered") {
    const Texture texture =
        texture_of(device, 2, 1, Format::srgb8_alpha8, Bytes{0, 0, 0, 0, 255, 255, 255, 255});
    CHECK(texel_at(device, {texture, SamplerState::linear}, 0.5f) ==
          about(glm::vec4{0.5f}, one_step));
}

TEST_ON_CPU_BACKENDS("every sRGB byte follows the curve, and survives decoding and encoding") {
    Image bytes{256, 1};
    for (int x = 0; x < 256; ++x) bytes.at(x, 0) = {static_cast<std::uint8_t>(x), 0, 0, 255};
    const Texture texture = device.texture(bytes, {.format = Format::srgb8_alpha8});
    const std::vector<glm::vec4> decoded = texture.level(0).read_floats();
    for (int x = 0; x < 256; ++x) {
        const double c = x / 255.0;
        const double linear = c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
        CHECK(decoded[x].r == about(static_cast<float>(linear), 1e-6f));
    }
    const Target target{device, 256, 1, {.color = Format::srgb8_alpha8}};
    target.draw(target.ramp(transparent, {1 / 256.f, 0, 0, 0}), {},
                Lookup{{texture, SamplerState::nearest}});
    CHECK(target.frame.read() == bytes);
}

TEST_ON_EVERY_BACKEND("the first row uploaded is t = 0, unless it is flipped") {
    Image picture{1, 2};
    picture.at(0, 0) = {255, 0, 0, 255};
    picture.at(0, 1) = {0, 0, 255, 255};
    const auto lowest = [&](const Texture& texture) {
        return texel_at(device, {texture, SamplerState::nearest}, 0.5f, 0.25f);
    };
    CHECK(lowest(device.texture(picture)) == red);
    CHECK(lowest(device.texture(picture, {.flip_y = true})) == blue);
    const Texture bytes = device.texture(1, 2, Format::r8);
    bytes.upload(Bytes{255, 0}, {.flip_y = true});
    CHECK(lowest(bytes) == black);
}

TEST_ON_EVERY_BACKEND("rows of bytes are tightly packed, or padded to the alignment asked for") {
    const Bytes packed{1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0, 5, 0, 0, 6, 0, 0};
    const std::vector expected{1, 2, 3, 4, 5, 6};
    CHECK(reds_of(texture_of(device, 3, 2, Format::rgb8, packed)) == expected);

    Bytes padded = packed;
    padded.insert(padded.begin() + 9, {99, 99, 99});
    const Texture texture = device.texture(3, 2, Format::rgb8);
    texture.upload(padded, {.row_alignment = 4});
    CHECK(reds_of(texture) == expected);
}

TEST_ON_EVERY_BACKEND("an upload to a region leaves the rest as it was") {
    const Texture texture = texture_of(device, 3, 2, Format::r8, Bytes{1, 2, 3, 4, 5, 6});
    texture.upload(Bytes{50, 60}, {.region = Rect{1, 1, 2, 1}});
    CHECK(reds_of(texture) == std::vector{1, 2, 3, 4, 50, 60});
}

TEST_ON_EVERY_BACKEND("a sampler without a texture gives opaque black") {
    CHECK(shaded(device, Lookup{}, white) == black);
    CHECK(shaded(device, CubeLookup{}, white) == black);
}

TEST_ON_EVERY_BACKEND("a mipmapping filter needs every level, even to magnify") {
    const Texture texture = texture_of(device, 4, 4, Format::r8, Bytes(16, 255));
    CHECK(texel_at(device, {texture}, 0.5f) == black);
    CHECK(texel_at(device, {texture, SamplerState::linear}, 0.5f) == red);
    texture.upload(Bytes(4, 255), {.level = 1});
    CHECK(texel_at(device, {texture}, 0.5f) == black);
    texture.upload(Bytes(1, 255), {.level = 2});
    CHECK(texel_at(device, {texture}, 0.5f) == red);
}

TEST_CASE("a sampler's defaults are WebGL's") {
    CHECK(SamplerState{} ==
          SamplerState{Filter::nearest_mipmap_linear, Filter::linear, Wrap::repeat, Wrap::repeat});
}

}  // namespace
}  // namespace rastrum::test
