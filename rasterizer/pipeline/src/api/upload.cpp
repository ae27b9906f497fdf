#include "api/upload.hpp"

#include <bit>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail {
namespace {

Rect checked_region(const SurfaceView& surface, const Upload& where, bool given_bytes) {
    const FormatInfo& format = surface.info();
    if (format.is_8_bit() != given_bytes) {
        fail("a texture of format ", format.name, " takes ",
             given_bytes ? "floats, not bytes" : "bytes, not floats");
    }
    if (surface.storage->is_resolve_target) {
        fail(
            "the texture is the color of a multisampled framebuffer, which only that framebuffer "
            "may write");
    }
    const Rect region = where.region.value_or(Rect{0, 0, surface.width(), surface.height()});
    check_rect("region", region);
    if (region.x < 0 || region.y < 0 || region.width > surface.width() - region.x ||
        region.height > surface.height() - region.y) {
        fail("region is ", region.width, "x", region.height, " at ", region.x, ",", region.y,
             ", which is not within the ", surface.width(), "x", surface.height(),
             " texels of level ", surface.level);
    }
    return region;
}

/// Fills in the channels that the format lacks.
std::int32_t expanded(Format format, Rgba8 color) {
    switch (format) {
        case Format::rgb8: color.a = 255; break;
        case Format::r8: color = {color.r, 0, 0, 255}; break;
        case Format::luminance8: color = {color.r, color.r, color.r, 255}; break;
        case Format::alpha8: color = {0, 0, 0, color.a}; break;
        case Format::luminance8_alpha8: color = {color.r, color.r, color.r, color.a}; break;
        default: break;
    }
    return std::bit_cast<std::int32_t>(color);
}

/// `texel_at(column, row)` counts rows as they were given.
template <class TexelAt>
void write_region(const Surface& handle, const Rect& region, bool flip_y, const TexelAt& texel_at) {
    const SurfaceView surface = Access::view(handle);
    Access::renderer(handle)->download(*surface.storage);
    const PipelineFloatMode mode;
    for (int word = 0; word < surface.info().words(); ++word) {
        for (int row = 0; row < region.height; ++row) {
            const int y = region.y + (flip_y ? region.height - 1 - row : row);
            std::int32_t* const words = surface.plane(word) + y * surface.width() + region.x;
            for (int column = 0; column < region.width; ++column) {
                words[column] = texel_at(column, row)[word];
            }
        }
    }
    surface.define();
    ++surface.storage->version;
}

/// The last row need not be padded.
void check_count(std::size_t given, const Rect& region, const FormatInfo& format,
                 std::size_t row_size) {
    const std::size_t padded = row_size * region.height;
    const std::size_t padding = region.height == 0 ? 0 : row_size - region.width * format.channels;
    if (given < padded - padding || given > padded) {
        fail("there are ", given, " values, but ", region.width, "x", region.height, " texels of ",
             format.name, " take ", padded);
    }
}

}  // namespace

void upload(const Surface& surface, std::span<const std::uint8_t> texels, const Upload& where) {
    const Rect region = checked_region(Access::view(surface), where, true);
    const int alignment = where.row_alignment;
    if (alignment != 1 && alignment != 2 && alignment != 4 && alignment != 8) {
        fail("row_alignment is ", alignment, "; it must be 1, 2, 4 or 8");
    }
    const Format format = surface.format();
    const int channels = info_of(format).channels;
    const std::size_t row_size = (region.width * channels + alignment - 1) / alignment * alignment;
    check_count(texels.size(), region, info_of(format), row_size);

    write_region(surface, region, where.flip_y, [&](int column, int row) {
        const std::uint8_t* const bytes = &texels[row * row_size + column * channels];
        const int last = channels - 1;
        return TexelWords<std::int32_t>{expanded(
            format, {bytes[0], bytes[std::min(1, last)], bytes[std::min(2, last)], bytes[last]})};
    });
}

void upload(const Surface& surface, std::span<const float> texels, const Upload& where) {
    const Rect region = checked_region(Access::view(surface), where, false);
    const FormatInfo& format = info_of(surface.format());
    const std::size_t row_size = region.width * format.channels;
    check_count(texels.size(), region, format, row_size);

    write_region(surface, region, where.flip_y, [&](int column, int row) {
        glm::vec4 color{0, 0, 0, 1};
        for (int i = 0; i < format.channels; ++i) {
            color[i] = texels[row * row_size + column * format.channels + i];
        }
        return encode(format.encoding, color);
    });
}

void upload(const Surface& surface, const Image& picture, const Upload& where) {
    const Rect region = checked_region(Access::view(surface), where, true);
    if (picture.width() != region.width || picture.height() != region.height) {
        fail("the picture is ", picture.width(), "x", picture.height(), ", but it is to fill ",
             region.width, "x", region.height, " texels");
    }
    const Format format = surface.format();
    const std::span<const Rgba8> pixels = picture.pixels();
    write_region(surface, region, where.flip_y, [&](int column, int row) {
        return TexelWords<std::int32_t>{expanded(format, pixels[row * region.width + column])};
    });
}

}  // namespace rastrum::detail
