#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "rastrum/texel_layout.hpp"

// One texel in a caller's memory.
namespace rastrum::detail {

/// A texel's channels in the order that its layout has them, then the constants 0 and 1.
template <class Number> using ChannelValues = std::array<Number, 6>;
inline constexpr int constant_zero = 4, constant_one = 5;

struct ChannelsInfo {
    int count;
    std::array<int, 4> held;    ///< which of red, green, blue and alpha each channel is
    std::array<int, 4> source;  ///< where in ChannelValues each of those four comes from
};

[[nodiscard]] const ChannelsInfo& info_of(Channels channels);

struct PackingInfo {
    int bytes;                  ///< of a channel, or if there are `bits` of the whole texel
    std::array<int, 4> bits{};  ///< of each channel
    bool lowest_first = false;

    [[nodiscard]] constexpr bool is_one_word() const { return bits[0] != 0; }
};

/// Not for a compressed one.
[[nodiscard]] const PackingInfo& info_of(Packing packing);
/// Whether the packing has room for exactly these channels.
[[nodiscard]] bool fits(Channels channels, Packing packing);
[[nodiscard]] std::size_t texel_size(const TexelLayout& layout);

/// Stencil is a second channel.
[[nodiscard]] ChannelValues<float> unpack_texel(const TexelLayout& layout, const std::byte* texel);
void pack_texel(const TexelLayout& layout, const ChannelValues<float>& values, std::byte* texel);

/// A shortcut from texels of 16 bits in all to a byte for each channel.
[[nodiscard]] std::vector<std::byte> widen_texels(const TexelLayout& layout,
                                                  const std::byte* texels, int count);

}  // namespace rastrum::detail
