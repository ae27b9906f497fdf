#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("an empty handle says where to get a real one") {
    const Device device{Backend::reference};
    const Framebuffer frame = device.framebuffer(1, 1);
    const auto place = [](const Corner<float>& in) { return VertexOut<>{in.position}; };
    const auto paint = [](const NoVaryings<float>& /*in*/) { return white; };
    CHECK_ERROR(Framebuffer{}.clear(), "the framebuffer is empty; get one from a Device");
    CHECK_ERROR(Framebuffer{}.width(), "the framebuffer is empty");
    CHECK_ERROR(Framebuffer{}.read(), "the framebuffer is empty");
    CHECK_ERROR(Framebuffer{}.draw(place, paint, device.buffer(Corners{})), "framebuffer is empty");
    CHECK_ERROR(frame.draw(place, paint, Buffer<Corner<float>>{}), "the vertex buffer is empty");
    CHECK_ERROR(frame.draw(place, paint, device.buffer(Corners{}), IndexBuffer{}),
                "the index buffer is empty");
    CHECK_ERROR(layout_of({}), "the buffer is empty");
    CHECK_ERROR(Buffer<float>{}.update({1.f}), "the buffer is empty");
    CHECK_ERROR(Texture{}.generate_mipmaps(), "the texture is empty");
    CHECK_ERROR(CubeTexture{}.face(CubeFace::positive_x), "the texture is empty");
    CHECK_ERROR(Surface{}.read(), "the texture is empty");
}

TEST_ON_EVERY_BACKEND("an incomplete framebuffer cannot be made") {
    const auto texture = [&](Format format, int side = 4) {
        return device.texture(side, side, format);
    };
    const Texture color = texture(Format::rgba8);
    CHECK_ERROR(device.framebuffer(Attachments{}), "incomplete framebuffer: it has no attachment");
    CHECK_ERROR(device.framebuffer(4, 4, {Format::none, Format::none}), "no attachment");
    CHECK_ERROR(device.framebuffer(4, 4, {.samples = 2}), "samples is 2");
    for (const Format format :
         {Format::luminance8, Format::alpha8, Format::luminance8_alpha8, Format::depth16}) {
        CHECK_ERROR(device.framebuffer({.colors = {texture(format)}}), "not a color format");
    }
    CHECK_ERROR(device.framebuffer({.depth = color}), "not a depth format");
    CHECK_ERROR(device.framebuffer({.colors = {color, Surface{}}}), "attachment 1 is an empty");
    CHECK_ERROR(device.framebuffer({{color}, texture(Format::depth16, 8)}), "4x4 and 8x8");
    CHECK_ERROR(device.framebuffer({.colors = {color, color}}), "attached twice");
    CHECK_ERROR(device.framebuffer({.colors = std::vector<Surface>(5, color)}), "the limit is 4");
}

TEST_ON_EVERY_BACKEND("a multisampled framebuffer alone writes its color, and keeps its depth") {
    const Framebuffer frame = device.framebuffer(1, 1, {.samples = 4});
    CHECK_ERROR(device.framebuffer({.colors = {frame.color_texture()}}), "multisampled");
    CHECK_ERROR(frame.color_texture().upload(Image{1, 1}), "multisampled");
    CHECK_ERROR(frame.depth_texture(), "multisampled");
}

TEST_ON_EVERY_BACKEND("what a framebuffer lacks cannot be read") {
    const Framebuffer frame = device.framebuffer(4, 4, {.depth = Format::none});
    std::array<Rgba8, 3> room{};
    CHECK_ERROR(frame.read(1), "attachment is 1");
    CHECK_ERROR(frame.read_floats(-1), "attachment is -1");
    CHECK_ERROR(frame.color_texture(1), "attachment is 1");
    CHECK_ERROR(frame.read_depth(), "no depth");
    CHECK_ERROR(frame.depth_texture(), "no depth");
    CHECK_ERROR(frame.read_stencil(), "no stencil");
    CHECK_ERROR(frame.read_pixel(4, 0), "pixel 4,0 is outside the 4x4");
    CHECK_ERROR(frame.read_pixels({0, 0, 2, 2}, room), "room for only 3");
    CHECK_ERROR(frame.read_pixels({0, 0, -2, -1}, room), "may not be negative");
    const Surface face = device.cube_texture(1).face(CubeFace::positive_x);
    CHECK_ERROR(device.framebuffer({.colors = {face}}).color_texture(), "cube face");
}

TEST_ON_EVERY_BACKEND("an upload that does not fit is refused, and changes nothing") {
    const Image before{4, 2, {9, 9, 9, 9}};
    const Texture texture = device.texture(before);
    const std::vector<std::uint8_t> bytes(32);
    CHECK_ERROR(texture.upload(std::span{bytes}.first(31)), "there are 31 values");
    CHECK_ERROR(texture.upload(bytes, {.level = 1}), "there are 32 values");
    CHECK_ERROR(texture.upload(bytes, {.level = 3}), "level is 3; it must be 0 to 2");
    CHECK_ERROR(texture.upload(bytes, {.region = Rect{1, 0, 4, 2}}), "not within the 4x2");
    CHECK_ERROR(texture.upload(bytes, {.region = Rect{INT32_MAX, 0, 4, 2}}), "not within");
    CHECK_ERROR(texture.upload(bytes, {.row_alignment = 3}), "row_alignment is 3");
    CHECK_ERROR(texture.upload(std::vector<float>(32)), "takes bytes, not floats");
    CHECK_ERROR(texture.upload(Image{2, 4}), "the picture is 2x4");
    CHECK_ERROR(device.texture(4, 2, Format::rgba32f).upload(bytes), "takes floats, not bytes");
    CHECK(texture.level(0).read() == before);
}

TEST_ON_EVERY_BACKEND("textures and samplers that make no sense are refused") {
    CHECK_ERROR(device.texture(1, 1, Format::none), "format is none");
    CHECK_ERROR(device.texture(4, 4, Format::depth16).generate_mipmaps(), "depth16");
    CHECK_ERROR(Sampler2DShadow{device.texture(1, 1)}, "needs a depth texture");
    CHECK_ERROR(Sampler2D(device.texture(1, 1), {.mag = Filter::linear_mipmap_linear}),
                "the mag filter");
    std::array<Image, 6> faces;
    faces.fill(Image{2, 2});
    faces[4] = Image{2, 1};
    CHECK_ERROR(device.cube_texture(faces), "cube face 4 is 2x1");
}

TEST_ON_EVERY_BACKEND("an update past a buffer's end or of another index type is refused") {
    const Buffer<float> floats = device.buffer<float>({1, 2, 3});
    CHECK_ERROR(floats.update({4.f, 5.f}, 2), "past the end of a buffer of 3");
    CHECK_ERROR(floats.update({4.f}, SIZE_MAX), "past the end");
    CHECK_ERROR(device.indices<std::uint16_t>({0}).update(std::array{1U}), "have 32 bits");
}

}  // namespace
}  // namespace rastrum::test
