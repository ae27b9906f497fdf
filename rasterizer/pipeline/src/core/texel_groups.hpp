#pragma once

#include "core/packing.hpp"
#include "core/texture_storage.hpp"

// Shortcuts for the common layouts: a row between a surface and a caller's memory, sixteen texels
// at a time. Each says how many it moved, and leaves the rest to be moved one by one.
namespace rastrum::detail {

/// For each channel of the result, its place among the ChannelValues.
using Swizzle = std::array<int, 4>;

/// sRGB stays encoded.
constexpr Encoding encoding_as_stored(const FormatInfo& format) {
    return format.is_8_bit() ? Encoding::unorm8 : format.encoding;
}

[[nodiscard]] int write_texel_groups(const SurfaceView& surface, const Rect& row,
                                     const TexelLayout& layout, const Swizzle& sources,
                                     const std::byte* texels);
[[nodiscard]] int read_texel_groups(const SurfaceView& surface, const Rect& row,
                                    const TexelLayout& layout, std::byte* texels);

}  // namespace rastrum::detail
