#pragma once

#include "core/compare.hpp"
#include "core/texture_storage.hpp"
#include "simd/packed.hpp"

// The kinds of value that get filtered. A reader loads the texel at an index as its Value, mixes
// two of those, and makes the result a color.
namespace rastrum::detail {

/// Exactly `a` where the weight is 0, whatever `b` is.
template <Computed T> RASTRUM_INLINE T mix_floats(const T& a, const T& b, const T& weight) {
    return choose(weight > 0.f, a + (b - a) * weight, a);
}

/// 8-bit texels stay integers, with weights in 256ths and each mix rounded, as on llvmpipe.
template <Computed T> struct ByteReader {
    using Value = SplitColor<Int<T>>;
    const std::int32_t* words;

    [[nodiscard]] RASTRUM_INLINE Value load(const Int<T>& index) const {
        return split(gather(words, index));
    }
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        return mix(a, b, round_small(weight * 256.f));
    }
    /// a + round((b - a) steps / 256). Both factors are negated, since -1 fits a signed half and 1
    /// does not.
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b,
                                                  const Int<T>& steps) {
        const Int<T> factors =
            multiply_halves(steps | steps << 16, Int<T>(both_halves(-128 & 0xFFFF)));
        const auto mixed = [&](const Int<T>& x, const Int<T>& y) {
            return add_halves(x, scale_halves(subtract_halves(x, y), factors));
        };
        return {mixed(a.red_blue, b.red_blue), mixed(a.green_alpha, b.green_alpha)};
    }
    [[nodiscard]] static RASTRUM_INLINE vec4<T> color(const Value& value) {
        return {from_byte(value.red_blue & 0xFF), from_byte(value.green_alpha & 0xFF),
                from_byte(value.red_blue >> 16), from_byte(value.green_alpha >> 16)};
    }
};

/// Any texels, decoded before they are mixed.
template <Computed T> struct FloatReader {
    using Value = vec4<T>;
    const TextureStorage* texture;

    [[nodiscard]] __attribute__((noinline)) RASTRUM_FLATTEN Value load(const Int<T>& index) const {
        TexelWords<Int<T>> texel;
        for (int word = 0; word < texture->info.words(); ++word) {
            texel[word] = gather(texture->plane(word), index);
        }
        return decode<T>(texture->info.encoding, texel);
    }
    [[nodiscard]] static Value mix(const Value& a, const Value& b, const T& weight) {
        return {mix_floats(a.r, b.r, weight), mix_floats(a.g, b.g, weight),
                mix_floats(a.b, b.b, weight), mix_floats(a.a, b.a, weight)};
    }
    [[nodiscard]] static RASTRUM_INLINE vec4<T> color(const Value& value) { return value; }
};

/// Depth, or with a comparison its answer as 0 or 1: answers are filtered, not depths.
template <Computed T> struct DepthReader {
    using Value = T;
    const TextureStorage* texture;
    std::optional<Compare> compare{};
    const T* reference = nullptr;

    [[nodiscard]] RASTRUM_INLINE Value load(const Int<T>& index) const {
        const T depth = decode_depth(texture->info.encoding, gather(texture->plane(0), index));
        return compare ? choose(holds(*reference, *compare, depth), T(1), T(0)) : depth;
    }

    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        return mix_floats(a, b, weight);
    }
    [[nodiscard]] static RASTRUM_INLINE vec4<T> color(const Value& value) {
        return {value, 0.f, 0.f, 1.f};
    }
};

template <class R>
concept TexelReader = requires(const typename R::Value& value) {
    R::color(value);
};

}  // namespace rastrum::detail
