#pragma once

#include "core/compare.hpp"
#include "core/texture_storage.hpp"
#include "glsl/packed.hpp"
#include "glsl/transpose.hpp"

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
        return split(load_words(words, index));
    }
    [[nodiscard]] RASTRUM_INLINE std::array<Value, 2> load_pair(const Int<T>& first,
                                                                const Int<T>& second) const {
        const std::array<Int<T>, 2> pair = load_word_pairs(words, first, second);
        return {split(pair[0]), split(pair[1])};
    }
    /// a + round((b - a) w / 256), with both factors negated, since -1 fits a signed half and 1
    /// does not.
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        const Int<T> negated = round_small(weight * -256.f) << 7;
        const Int<T> factors = (negated & 0xFFFF) | negated << 16;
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
        Texel<T> texel;
        for (int word = 0; word < texture->info.words(); ++word) {
            texel[word] = load_words(texture->plane(word), index);
        }
        return decode<T>(texture->info.encoding, texel);
    }
    [[nodiscard]] std::array<Value, 2> load_pair(const Int<T>& first, const Int<T>& second) const {
        return {load(first), load(second)};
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
    T reference{};

    [[nodiscard]] RASTRUM_INLINE Value value_of(const Int<T>& word) const {
        const T depth = decode_depth(texture->info.encoding, word);
        return compare ? choose(holds(reference, *compare, depth), T(1), T(0)) : depth;
    }
    [[nodiscard]] RASTRUM_INLINE Value load(const Int<T>& index) const {
        return value_of(load_words(texture->plane(0), index));
    }
    [[nodiscard]] RASTRUM_INLINE std::array<Value, 2> load_pair(const Int<T>& first,
                                                                const Int<T>& second) const {
        const std::array<Int<T>, 2> pair = load_word_pairs(texture->plane(0), first, second);
        return {value_of(pair[0]), value_of(pair[1])};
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
