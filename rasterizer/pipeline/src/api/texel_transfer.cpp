#include <cstring>

#include "api/checks.hpp"
#include "api/upload.hpp"
#include "core/access.hpp"
#include "core/etc1.hpp"
#include "core/packing.hpp"
#include "core/texel_groups.hpp"
#include "simd/float_mode.hpp"

// Between a surface and a caller's memory, in any layout. sRGB stays encoded either way.
namespace rastrum {

using namespace detail;

namespace {

constexpr Swizzle unswizzled{0, 1, 2, 3};

/// Where each stored channel comes from: the format takes its own, and fills in the rest.
Swizzle sources_for(const FormatInfo& format, Channels given) {
    const ChannelsInfo& own = info_of(format.channels);
    Swizzle sources = own.source;
    for (int& source : sources) {
        if (source < constant_zero) source = info_of(given).source[own.held[source]];
    }
    return sources;
}

bool is_bytes_to_bytes(const SurfaceView& surface, const TexelLayout& layout) {
    return surface.info().is_8_bit() && layout.packing == Packing::unorm8;
}

std::int32_t* first_word(const SurfaceView& surface, const Rect& row) {
    return surface.plane(0) + row.y * surface.width() + row.x;
}

/// Takes so many texels off the start of a row, and gives their number.
int skip(Rect& row, int texels) {
    row.x += texels;
    row.width -= texels;
    return texels;
}

void write_row(const SurfaceView& surface, Rect row, const TexelLayout& layout,
               const std::byte* texel) {
    const PackingInfo& packing = info_of(layout.packing);
    if (surface.info().is_8_bit() && packing.is_one_word() && packing.bytes == 2) {
        return write_row(surface, row, {layout.channels},
                         widen_texels(layout, texel, row.width).data());
    }
    const Swizzle sources = sources_for(surface.info(), layout.channels);
    const std::size_t step = texel_size(layout);
    if (is_bytes_to_bytes(surface, layout) && sources == unswizzled) {
        std::memcpy(first_word(surface, row), texel, row.width * step);
        return;
    }
    texel += step * skip(row, write_texel_groups(surface, row, layout, sources, texel));
    if (is_bytes_to_bytes(surface, layout)) {
        std::int32_t* const words = first_word(surface, row);
        ChannelValues<std::int32_t> values{0, 0, 0, 0, 0, 255};
        for (int i = 0; i < row.width; ++i, texel += step) {
            for (std::size_t k = 0; k < step; ++k) values[k] = std::to_integer<int>(texel[k]);
            words[i] = pack_bytes(values[sources[0]], values[sources[1]], values[sources[2]],
                                  values[sources[3]]);
        }
        return;
    }
    const bool has_stencil = surface.storage->format == Format::depth24_stencil8;
    for (int x = row.x; x < row.x + row.width; ++x, texel += step) {
        const ChannelValues<float> values = unpack_texel(layout, texel);
        TexelWords<std::int32_t> words = encode(encoding_as_stored(surface.info()),
                                                glm::vec4{values[sources[0]], values[sources[1]],
                                                          values[sources[2]], values[sources[3]]});
        if (has_stencil && layout.packing == Packing::bits_24_8) {
            words[0] |= to_byte(values[1]) << stencil_shift;
        }
        surface.store(x, row.y, 0, words);
    }
}

void read_row(const SurfaceView& surface, Rect row, const TexelLayout& layout, std::byte* texel) {
    const Swizzle& held = info_of(layout.channels).held;
    const std::size_t step = texel_size(layout);
    if (is_bytes_to_bytes(surface, layout) && held == unswizzled) {
        std::memcpy(texel, first_word(surface, row), row.width * step);
        return;
    }
    texel += step * skip(row, read_texel_groups(surface, row, layout, texel));
    if (is_bytes_to_bytes(surface, layout)) {
        const std::int32_t* const words = first_word(surface, row);
        for (int i = 0; i < row.width; ++i, texel += step) {
            for (std::size_t k = 0; k < step; ++k) {
                texel[k] = static_cast<std::byte>(byte_of(words[i], held[k]));
            }
        }
        return;
    }
    const bool has_stencil = surface.storage->format == Format::depth24_stencil8;
    for (int x = row.x; x < row.x + row.width; ++x, texel += step) {
        const TexelWords<std::int32_t> words = surface.load(x, row.y);
        const glm::vec4 color = decode<float>(encoding_as_stored(surface.info()), words);
        ChannelValues<float> values{color[held[0]], color[held[1]], color[held[2]], color[held[3]]};
        if (layout.packing == Packing::bits_24_8) {
            values[1] = has_stencil ? from_byte(stencil_of(words[0])) : 0;
        }
        pack_texel(layout, values, texel);
    }
}

void check_layout(const TexelLayout& layout, const Rect& region, std::size_t bytes) {
    if (!fits(layout.channels, layout.packing)) {
        fail("the layout's packing is not for its number of channels");
    }
    if (layout.row_stride != 0 && layout.packing == Packing::etc1) {
        fail("row_stride is ", layout.row_stride, "; compressed blocks must be tightly packed");
    }
    check_range("row_stride", static_cast<std::int64_t>(layout.row_stride), 0, 1LL << 40);
    const std::size_t needed = layout.byte_size(region.width, region.height);
    if (bytes < needed) {
        fail("there are ", bytes, " bytes, but ", region.width, "x", region.height,
             " texels in this layout take ", needed);
    }
}

/// Calls `visit(row of the surface, where it starts in memory)`.
template <class Visit>
void for_each_row(const Rect& region, const TexelLayout& layout, const Visit& visit) {
    const PipelineFloatMode mode;
    const std::size_t stride =
        layout.row_stride != 0 ? layout.row_stride : region.width * texel_size(layout);
    for (int row = 0; row < region.height && region.width > 0; ++row) {
        const int y = region.y + (layout.flip_y ? region.height - 1 - row : row);
        visit(Rect{region.x, y, region.width, 1}, row * stride);
    }
}

}  // namespace

std::size_t TexelLayout::byte_size(int width, int height) const {
    if (width <= 0 || height <= 0) return 0;
    if (packing == Packing::etc1) return etc1_size(width, height);
    const std::size_t row = width * texel_size(*this);
    return (height - 1) * (row_stride != 0 ? row_stride : row) + row;
}

Rect detail::checked_region(const SurfaceView& surface, const std::optional<Rect>& wanted) {
    const Rect region = wanted.value_or(Rect{0, 0, surface.width(), surface.height()});
    check_rect("region", region);
    if (region.x < 0 || region.y < 0 || region.width > surface.width() - region.x ||
        region.height > surface.height() - region.y) {
        fail("region is ", region.width, "x", region.height, " at ", region.x, ",", region.y,
             ", which is not within the ", surface.width(), "x", surface.height(),
             " texels of level ", surface.level);
    }
    return region;
}

void Surface::write_texels(std::span<const std::byte> memory, const TexelLayout& layout,
                           const std::optional<Rect>& region) const {
    if (checked(storage_, "texture").is_resolve_target) {
        fail(
            "the texture is the color of a multisampled framebuffer, which only that framebuffer "
            "may write");
    }
    const SurfaceView surface = Access::view(*this);
    const Rect rect = checked_region(surface, region);
    check_layout(layout, rect, memory.size());
    if (layout.packing == Packing::etc1) {
        const std::vector<Rgba8> texels = decode_etc1(memory, rect.width, rect.height);
        return write_texels(std::as_bytes(std::span(texels)), {.flip_y = layout.flip_y}, rect);
    }

    renderer_->prepare_upload(surface, rect);
    storage_->uses_stencil |= layout.packing == Packing::bits_24_8;
    for_each_row(rect, layout, [&](const Rect& row, std::size_t start) {
        write_row(surface, row, layout, &memory[start]);
    });
    surface.define();
    ++storage_->version;
}

void Surface::read_texels(std::span<std::byte> memory, const TexelLayout& layout,
                          const std::optional<Rect>& region) const {
    checked(storage_, "texture");
    if (layout.packing == Packing::etc1) fail("packing is etc1; texels cannot be read compressed");
    const SurfaceView surface = Access::view(*this);
    const Rect rect = checked_region(surface, region);
    check_layout(layout, rect, memory.size());

    renderer_->download(*storage_);
    for_each_row(rect, layout, [&](const Rect& row, std::size_t start) {
        read_row(surface, row, layout, &memory[start]);
    });
}

}  // namespace rastrum
