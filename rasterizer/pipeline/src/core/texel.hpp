#pragma once

#include <array>
#include <limits>

#include "core/format.hpp"
#include "simd/half_floats.hpp"
#include "simd/shuffles.hpp"

// Between the numbers that shaders see and the words that memory holds.
namespace rastrum::detail {

/// The words of one color; the 8-bit encodings use only the first.
template <Integer I> using TexelWords = std::array<I, 4>;

/// round(255 c) in the low byte, with NaN as 0. Adding 2^23 does the rounding, and leaves a float's
/// exponent in the high byte.
template <Computed T> RASTRUM_INLINE Int<T> to_low_byte(const T& channel) {
    return to_bits(clamped(channel, 0.f, 1.f) * 255.f + 0x1p23f);
}
template <Computed T> RASTRUM_INLINE Int<T> to_byte(const T& channel) {
    return to_low_byte(channel) & 0xFF;
}
template <Integer I> RASTRUM_INLINE auto from_byte(const I& byte) {
    return to_float(byte) * (1.f / 255);
}

template <Integer I>
RASTRUM_INLINE I pack_bytes(const I& red, const I& green, const I& blue, const I& alpha) {
    return red | green << 8 | blue << 16 | alpha << 24;
}
template <Integer I> RASTRUM_INLINE I byte_of(const I& word, int channel) {
    return word >> (8 * channel) & 0xFF;
}

template <Computed T> RASTRUM_INLINE Int<T> encode_unorm8(const vec4<T>& color) {
    // The high bytes of all but red are shifted out.
    return pack_bytes(to_byte(color.r), to_low_byte(color.g), to_low_byte(color.b),
                      to_low_byte(color.a));
}
template <Computed T> RASTRUM_INLINE vec4<T> decode_unorm8(const Int<T>& word) {
    return {from_byte(byte_of(word, 0)), from_byte(byte_of(word, 1)), from_byte(byte_of(word, 2)),
            from_byte(byte_of(word, 3))};
}

template <Computed T> T linear_to_srgb(const T& c) {
    return choose(c < 0.0031308f, c * 12.92f, 1.055f * glsl::pow(c, 1 / 2.4f) - 0.055f);
}
inline float srgb_to_linear(float c) {
    return c <= 0.04045f ? c / 12.92f : glsl::pow((c + 0.055f) / 1.055f, 2.4f);
}
/// The linear value of each sRGB byte.
const ByteTable& srgb_table();

template <Computed T> Int<T> encode_srgb8(const vec4<T>& color) {
    return encode_unorm8(vec4<T>{linear_to_srgb(color.r), linear_to_srgb(color.g),
                                 linear_to_srgb(color.b), color.a});
}
template <Computed T> RASTRUM_INLINE vec4<T> decode_srgb8(const Int<T>& word) {
    const ByteTable& linear = srgb_table();
    return {look_up_byte(linear, word, 0), look_up_byte(linear, word, 1),
            look_up_byte(linear, word, 2), from_byte(byte_of(word, 3))};
}

/// One zero and one NaN, as processors differ in which they produce.
template <Computed T> RASTRUM_INLINE Int<T> encode_float(const T& x) {
    const T special = choose(x == 0.f, T(0), T(std::numeric_limits<float>::quiet_NaN()));
    return to_bits(choose(magnitude(x) > 0.f, x, special));
}

/// The bits of a depth word that hold depth, which for the fixed-point encodings is also depth 1.
constexpr std::int32_t depth_bits(Encoding encoding) {
    if (encoding == Encoding::depth16) return 0xFFFF;
    return encoding == Encoding::depth24 ? 0xFFFFFF : std::numeric_limits<std::int32_t>::max();
}

template <Computed T> RASTRUM_INLINE Int<T> encode_depth(Encoding encoding, const T& depth) {
    const T inside = clamped(depth, 0.f, 1.f);
    if (encoding == Encoding::depth32f) return to_bits(inside);
    return round_to_int(inside * to_float(depth_bits(encoding)));
}
template <Integer I> RASTRUM_INLINE auto decode_depth(Encoding encoding, const I& word) {
    if (encoding == Encoding::depth32f) return from_bits(word);
    return to_float(word & depth_bits(encoding)) / to_float(depth_bits(encoding));
}

inline constexpr int stencil_shift = 24;
template <Integer I> RASTRUM_INLINE I stencil_of(const I& word) { return byte_of(word, 3); }

/// `word` with the bits that are set in `mask` taken from `replacement`.
template <Integer I>
RASTRUM_INLINE I with_bits(const I& word, std::int32_t mask, const I& replacement) {
    return word ^ ((word ^ replacement) & mask);
}

template <Computed T> TexelWords<Int<T>> encode(Encoding encoding, const vec4<T>& color) {
    switch (encoding) {
        case Encoding::unorm8: return {encode_unorm8(color)};
        case Encoding::srgb8: return {encode_srgb8(color)};
        case Encoding::float32:
            return {encode_float(color.r), encode_float(color.g), encode_float(color.b),
                    encode_float(color.a)};
        case Encoding::float16:
            return {encode_float(round_to_half(color.r)), encode_float(round_to_half(color.g)),
                    encode_float(round_to_half(color.b)), encode_float(round_to_half(color.a))};
        default: return {encode_depth(encoding, color.r)};
    }
}

template <Computed T> vec4<T> decode(Encoding encoding, const TexelWords<Int<T>>& texel) {
    switch (encoding) {
        case Encoding::unorm8: return decode_unorm8<T>(texel[0]);
        case Encoding::srgb8: return decode_srgb8<T>(texel[0]);
        case Encoding::float32:
        case Encoding::float16:
            return {from_bits(texel[0]), from_bits(texel[1]), from_bits(texel[2]),
                    from_bits(texel[3])};
        default: return {decode_depth(encoding, texel[0]), 0.f, 0.f, 1.f};
    }
}

}  // namespace rastrum::detail
