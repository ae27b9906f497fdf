#include "core/packing.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "simd/half_floats.hpp"

namespace rastrum::detail {
namespace {

static_assert(std::endian::native == std::endian::little, "words are copied by their low bytes");

std::uint32_t load_word(const std::byte* memory, int bytes) {
    std::uint32_t word = 0;
    std::memcpy(&word, memory, bytes);
    return word;
}

std::uint32_t largest_unorm(int bits) { return ~0U >> (32 - bits); }

float from_unorm(std::uint32_t word, int bits) {
    const std::uint32_t largest = largest_unorm(bits);
    return static_cast<float>(static_cast<double>(word & largest) / largest);
}

std::uint32_t to_unorm(float value, int bits) {
    const float inside = clamped(value, 0.f, 1.f);
    const std::uint32_t largest = largest_unorm(bits);
    // Where a float is wide enough, this rounds as drawing does.
    if (bits < 32) return round_to_int(inside * static_cast<float>(largest));
    return static_cast<std::uint32_t>(std::rint(static_cast<double>(inside) * largest));
}

/// Calls `visit(channel, lowest bit, bits)` for each channel of a packing in one word.
template <class Visit> void for_each_field(const PackingInfo& packing, const Visit& visit) {
    int before = 0;
    for (int channel = 0; channel < 4 && packing.bits[channel] != 0; ++channel) {
        const int bits = packing.bits[channel];
        visit(channel, packing.lowest_first ? before : 8 * packing.bytes - before - bits, bits);
        before += bits;
    }
}

}  // namespace

const ChannelsInfo& info_of(Channels channels) {
    constexpr int zero = constant_zero;
    constexpr int one = constant_one;
    static constexpr std::array<ChannelsInfo, 8> table{{
        {1, {0}, {0, zero, zero, one}},
        {2, {0, 1}, {0, 1, zero, one}},
        {3, {0, 1, 2}, {0, 1, 2, one}},
        {4, {0, 1, 2, 3}, {0, 1, 2, 3}},
        {4, {2, 1, 0, 3}, {2, 1, 0, 3}},
        {1, {0}, {0, 0, 0, one}},
        {1, {3}, {zero, zero, zero, 0}},
        {2, {0, 3}, {0, 0, 0, 1}},
    }};
    return table.at(static_cast<std::size_t>(channels));
}

const PackingInfo& info_of(Packing packing) {
    static constexpr std::array<PackingInfo, 11> table{{
        {1},
        {2},
        {4},
        {2},
        {4},
        {2, {5, 6, 5}},
        {2, {4, 4, 4, 4}},
        {2, {5, 5, 5, 1}},
        {2, {4, 4, 4, 4}, true},
        {2, {5, 5, 5, 1}, true},
        {4, {24, 8}},
    }};
    return table.at(static_cast<std::size_t>(packing));
}

bool fits(Channels channels, Packing packing) {
    if (packing == Packing::etc1) return channels == Channels::rgb;
    if (packing == Packing::bits_24_8) return channels == Channels::red;
    const PackingInfo& info = info_of(packing);
    return !info.is_one_word() || info_of(channels).count == 4 - std::ranges::count(info.bits, 0);
}

std::size_t texel_size(const TexelLayout& layout) {
    const PackingInfo& packing = info_of(layout.packing);
    return packing.bytes * (packing.is_one_word() ? 1 : info_of(layout.channels).count);
}

ChannelValues<float> unpack_texel(const TexelLayout& layout, const std::byte* texel) {
    ChannelValues<float> values{0, 0, 0, 0, 0, 1};
    const PackingInfo& packing = info_of(layout.packing);
    if (packing.is_one_word()) {
        const std::uint32_t word = load_word(texel, packing.bytes);
        for_each_field(packing, [&](int channel, int lowest, int bits) {
            values[channel] = from_unorm(word >> lowest, bits);
        });
        return values;
    }
    for (int channel = 0; channel < info_of(layout.channels).count; ++channel) {
        const std::uint32_t word = load_word(texel + channel * packing.bytes, packing.bytes);
        values[channel] = layout.packing == Packing::float32 ? std::bit_cast<float>(word)
                          : layout.packing == Packing::float16
                              ? from_half(static_cast<std::int32_t>(word))
                              : from_unorm(word, 8 * packing.bytes);
    }
    return values;
}

std::vector<std::byte> widen_texels(const TexelLayout& layout, const std::byte* texels, int count) {
    const int channels = info_of(layout.channels).count;
    std::vector<std::byte> bytes(count * channels);
    for_each_field(info_of(layout.packing), [&](int channel, int lowest, int bits) {
        const auto largest = static_cast<std::int32_t>(largest_unorm(bits));
        const float scale = 255 / to_float(largest);
        std::byte* const first = &bytes[channel];
        for (int i = 0; i < count; ++i) {
            const auto word = static_cast<std::int32_t>(load_word(texels + 2 * i, 2));
            first[i * channels] =
                static_cast<std::byte>(round_small(to_float(word >> lowest & largest) * scale));
        }
    });
    return bytes;
}

void pack_texel(const TexelLayout& layout, const ChannelValues<float>& values, std::byte* texel) {
    const PackingInfo& packing = info_of(layout.packing);
    if (packing.is_one_word()) {
        std::uint32_t word = 0;
        for_each_field(packing, [&](int channel, int lowest, int bits) {
            word |= to_unorm(values[channel], bits) << lowest;
        });
        std::memcpy(texel, &word, packing.bytes);
        return;
    }
    for (int channel = 0; channel < info_of(layout.channels).count; ++channel) {
        const float value = values[channel];
        const std::uint32_t word =
            layout.packing == Packing::float32   ? std::bit_cast<std::uint32_t>(value)
            : layout.packing == Packing::float16 ? to_half(value)
                                                 : to_unorm(value, 8 * packing.bytes);
        std::memcpy(texel + channel * packing.bytes, &word, packing.bytes);
    }
}

}  // namespace rastrum::detail
