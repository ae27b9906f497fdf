#include "api/upload.hpp"

#include "api/checks.hpp"
#include "core/access.hpp"
#include "core/packing.hpp"

// Uploads in a texture's own channels, which are checked more strictly than any layout can be.
namespace rastrum::detail {
namespace {

Rect upload_region(const Surface& surface, const Upload& where, bool given_bytes) {
    const FormatInfo& format = info_of(surface.format());
    if (format.is_8_bit() != given_bytes) {
        fail("a texture of format ", format.name, " takes ",
             given_bytes ? "floats, not bytes" : "bytes, not floats");
    }
    return checked_region(Access::view(surface), where.region);
}

/// The last row need not be padded.
template <class Value>
void upload_values(const Surface& surface, std::span<const Value> values, const Upload& where,
                   Packing packing, int alignment) {
    const Rect region = upload_region(surface, where, packing == Packing::unorm8);
    const FormatInfo& format = info_of(surface.format());
    const std::size_t packed = region.width * info_of(format.channels).count;
    const std::size_t row_size = (packed + alignment - 1) / alignment * alignment;
    const std::size_t padded = row_size * region.height;
    const std::size_t padding = region.height == 0 ? 0 : row_size - packed;
    if (values.size() < padded - padding || values.size() > padded) {
        fail("there are ", values.size(), " values, but ", region.width, "x", region.height,
             " texels of ", format.name, " take ", padded);
    }
    surface.write_texels(std::as_bytes(values),
                         {format.channels, packing, row_size * sizeof(Value), where.flip_y},
                         region);
}

}  // namespace

void upload(const Surface& surface, std::span<const std::uint8_t> texels, const Upload& where) {
    const int alignment = where.row_alignment;
    if (alignment != 1 && alignment != 2 && alignment != 4 && alignment != 8) {
        fail("row_alignment is ", alignment, "; it must be 1, 2, 4 or 8");
    }
    upload_values(surface, texels, where, Packing::unorm8, alignment);
}

void upload(const Surface& surface, std::span<const float> texels, const Upload& where) {
    upload_values(surface, texels, where, Packing::float32, 1);
}

void upload(const Surface& surface, const Image& picture, const Upload& where) {
    const Rect region = upload_region(surface, where, true);
    if (picture.width() != region.width || picture.height() != region.height) {
        fail("the picture is ", picture.width(), "x", picture.height(), ", but it is to fill ",
             region.width, "x", region.height, " texels");
    }
    surface.write_texels(std::as_bytes(picture.pixels()), {.flip_y = where.flip_y}, region);
}

}  // namespace rastrum::detail
