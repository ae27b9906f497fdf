#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

template <class Value> std::span<const std::byte> bytes_of(const Value& value) {
    return std::as_bytes(std::span(&value, 1));
}

template <class Value> Value read_as(const Surface& surface, const TexelLayout& layout) {
    Value value{};
    surface.read_texels(std::as_writable_bytes(std::span(&value, 1)), layout);
    return value;
}

TEST_ON_EVERY_BACKEND("texels in 16 bits are widened on writing, and come back as they were") {
    const Surface surface = device.texture(1, 1);
    const auto widened = [&](const TexelLayout& layout, std::uint16_t texel) {
        surface.write_texels(bytes_of(texel), layout);
        CHECK(read_as<std::uint16_t>(surface, layout) == texel);
        return surface.read().at(0, 0);
    };
    CHECK(widened({Channels::rgb, Packing::bits_565}, 0x083F) == Rgba8{8, 4, 255, 255});
    CHECK(widened({Channels::rgba, Packing::bits_4444}, 0x1234) == Rgba8{17, 34, 51, 68});
    CHECK(widened({Channels::rgba, Packing::bits_5551}, 0xF803) == Rgba8{255, 0, 8, 255});
    CHECK(widened({Channels::bgra, Packing::bits_4444_reversed}, 0x1234) == Rgba8{34, 51, 68, 17});
    CHECK(widened({Channels::bgra, Packing::bits_1555_reversed}, 0x801F) == Rgba8{0, 0, 255, 255});
    CHECK(widened({Channels::luminance_alpha}, 0x0905) == Rgba8{5, 5, 5, 9});
}

TEST_CASE("a long row is written and read as its texels are one by one") {
    constexpr int width = 35;
    const Device device{Backend::reference};
    const auto check = [&](Format format, const TexelLayout& layout) {
        const std::size_t step = layout.byte_size(1, 1);
        std::vector<std::byte> given(width * step);
        for (std::size_t i = 0; i < given.size(); ++i) given[i] = std::byte(i * 37 + i / 7);

        const Surface whole = device.texture(width + 1, 2, format);
        const Surface singly = device.texture(width + 1, 2, format);
        std::vector<std::byte> read_whole(given.size());
        std::vector<std::byte> read_singly(given.size());
        whole.write_texels(given, layout, Rect{1, 1, width, 1});
        whole.read_texels(read_whole, layout, Rect{1, 1, width, 1});
        for (int x = 0; x < width; ++x) {
            const Rect texel{1 + x, 1, 1, 1};
            singly.write_texels(std::span(given).subspan(x * step), layout, texel);
            singly.read_texels(std::span(read_singly).subspan(x * step), layout, texel);
        }
        CHECK(std::ranges::equal(read_whole, read_singly));
        CHECK(whole.read() == singly.read());
    };
    for (const Format format : {Format::rgba8, Format::srgb8_alpha8, Format::luminance8_alpha8,
                                Format::rgba32f, Format::rgb16f, Format::depth24}) {
        for (const Channels channels : {Channels::alpha, Channels::red_green, Channels::rgb,
                                        Channels::rgba, Channels::bgra}) {
            for (const Packing packing : {Packing::unorm8, Packing::float16, Packing::float32}) {
                check(format, {channels, packing});
            }
        }
    }
}

TEST_ON_EVERY_BACKEND("a format takes its own channels from any layout, and half floats exactly") {
    const Surface luminance = device.texture(1, 1, Format::luminance8);
    luminance.write_texels(bytes_of(Rgba8{1, 2, 3, 4}), {Channels::bgra});
    CHECK(luminance.read().at(0, 0) == Rgba8{3, 3, 3, 255});

    const Surface floats = device.texture(1, 1, Format::rg32f);
    const TexelLayout halves{Channels::red_green, Packing::float16};
    floats.write_texels(bytes_of(0x0001C100), halves);
    CHECK(floats.read_floats()[0] == glm::vec4{-2.5f, 0x1p-24f, 0, 1});
    CHECK(read_as<int>(floats, halves) == 0x0001C100);
}

TEST_ON_EVERY_BACKEND("depth and stencil are written together") {
    const Texture depth = device.texture(1, 1, Format::depth24_stencil8);
    const TexelLayout layout{Channels::red, Packing::bits_24_8};
    for (const std::uint32_t texel : {0xFFFFFE01U, 0x7FFFFF80U, 0x000001FFU, 0x33333307U}) {
        depth.level(0).write_texels(bytes_of(texel), layout);
        CHECK(read_as<std::uint32_t>(depth, layout) == texel);
    }
    const Target target{device, Attachments{.depth = depth}};
    CHECK(target.depth(0, 0) == about(0.2f));
    CHECK(target.stencil(0, 0) == 7);
}

TEST_CASE("ETC1 blocks are decoded in both of their modes") {
    const Surface surface = Device{}.texture(6, 3, Format::rgb8);
    // Two halves side by side, of 4-bit colors; then two above each other, the second a difference.
    const std::array<std::uint8_t, 16> blocks{0x1F, 0x20, 0x38, 0x1C, 0x00, 0x02, 0x10, 0x02,
                                              0x87, 0x43, 0x00, 0x23, 0x00, 0x00, 0x00, 0x00};
    surface.write_texels(bytes_of(blocks), {Channels::rgb, Packing::etc1});
    const auto texels = read_as<std::array<std::array<Rgba8, 6>, 3>>(surface, {});
    CHECK(texels[0][0] == Rgba8{19, 36, 53, 255});
    CHECK(texels[1][0] == Rgba8{9, 26, 43, 255});
    CHECK(texels[0][2] == Rgba8{255, 47, 183, 255});
    CHECK(texels[0][3] == Rgba8{255, 183, 255, 255});
    CHECK(texels[1][5] == Rgba8{137, 71, 5, 255});
    CHECK(texels[2][5] == Rgba8{125, 92, 2, 255});
}

TEST_CASE("a transfer that does not fit is refused") {
    const Surface surface = Device{}.texture(2, 2);
    std::array<std::byte, 19> memory{};
    CHECK_ERROR(surface.write_texels(memory, {.row_stride = 12}), "in this layout take 20");
    CHECK_ERROR(surface.read_texels(memory, {}, Rect{1, 1, 2, 1}), "not within the 2x2");
    CHECK_ERROR(surface.write_texels(memory, {.packing = Packing::bits_565}), "number of channels");
    CHECK_ERROR(surface.read_texels(memory, {Channels::rgb, Packing::etc1}), "compressed");
}

}  // namespace
}  // namespace rastrum::test
