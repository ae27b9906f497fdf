#pragma once

#include "core/texel.hpp"
#include "rastrum/state.hpp"

// Write masks: the bits of a texel that a draw or a clear may change.
namespace rastrum::detail {

/// A channel that the format lacks is never written, and so keeps its 0 or 1.
inline TexelWords<std::int32_t> writable_bits(const FormatInfo& format, const ColorMask& mask) {
    const auto bits = [](bool writable) { return writable ? -1 : 0; };
    const TexelWords<std::int32_t> channels{
        bits(mask.red && format.drawn.red), bits(mask.green && format.drawn.green),
        bits(mask.blue && format.drawn.blue), bits(mask.alpha && format.drawn.alpha)};
    if (!format.is_8_bit()) return channels;
    return {
        pack_bytes(channels[0] & 0xFF, channels[1] & 0xFF, channels[2] & 0xFF, channels[3] & 0xFF)};
}

template <Integer I>
TexelWords<I> write_masked(const TexelWords<I>& stored, const TexelWords<std::int32_t>& writable,
                           const TexelWords<I>& incoming) {
    TexelWords<I> texel;
    for (int word = 0; word < 4; ++word) {
        texel[word] = with_bits(stored[word], writable[word], incoming[word]);
    }
    return texel;
}

}  // namespace rastrum::detail
