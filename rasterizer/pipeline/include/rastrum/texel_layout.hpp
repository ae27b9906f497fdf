#pragma once

#include <cstddef>

namespace rastrum {

/// What a texel holds, in order. Luminance is written to red, green and blue, and read from red.
/// Depth is red.
enum class Channels { red, red_green, rgb, rgba, bgra, luminance, alpha, luminance_alpha };

/// How its channels are stored. Integers stand for [0, 1], and are in the processor's byte order.
enum class Packing {
    unorm8,  ///< this and the next four are of each channel
    unorm16,
    unorm32,
    float16,
    float32,
    bits_565,  ///< 16 bits for all channels, the first in the highest bits
    bits_4444,
    bits_5551,
    bits_4444_reversed,  ///< the first in the lowest bits
    bits_1555_reversed,
    bits_24_8,  ///< depth, as the one channel, above 8 bits of stencil
    etc1        ///< RGB in compressed blocks of 4x4 texels, for writing only
};

/// How texels lie in your memory: OpenGL's format and type, and its pixelStore.
struct TexelLayout {
    Channels channels = Channels::rgba;
    Packing packing = Packing::unorm8;
    std::size_t row_stride = 0;  ///< in bytes from one row to the next; 0 for tightly packed
    bool flip_y = false;         ///< the last row is the lowest t, not the first

    /// In bytes, from the first texel to the end of the last.
    [[nodiscard]] std::size_t byte_size(int width, int height) const;
};

}  // namespace rastrum
