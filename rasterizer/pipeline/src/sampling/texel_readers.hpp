#pragma once

#include <functional>

#include "core/compare.hpp"
#include "core/texture_storage.hpp"
#include "simd/packed.hpp"

/// For a function that is compiled once, with all that it calls inlined.
#define RASTRUM_APART __attribute__((noinline)) RASTRUM_FLATTEN

// The kinds of value that get filtered. A reader makes a Value of one texel, given
// `word_in(plane)`, or of four; mixes two Values; and makes one a color.
namespace rastrum::detail {

/// The texels around a point: left and right in the lower row, then in the upper.
template <class Value> using FourTexels = std::array<Value, 4>;

/// Knows where the texels around each lane's point are, and loads their words from any plane.
template <class Texels>
concept TexelSource = requires(const Texels& texels, const std::int32_t* plane) {
    texels.words(plane);
};

/// `decode` turns each corner into something that `Mixer` can mix.
template <class Mixer, class Corner, class Weight, class Decode = std::identity>
RASTRUM_INLINE auto bilinear(const FourTexels<Corner>& texels, const Weight& across,
                             const Weight& up, const Decode& decode = {}) {
    auto lower = Mixer::mix(decode(texels[0]), decode(texels[1]), across);
    return Mixer::mix(lower, Mixer::mix(decode(texels[2]), decode(texels[3]), across), up);
}

struct FiniteFloats {
    template <Computed T> static RASTRUM_INLINE T mix(const T& a, const T& b, const T& weight) {
        return a + (b - a) * weight;
    }
};

/// Exactly `a` where the weight is 0, whatever `b` is.
struct AnyFloats {
    template <Computed T> static RASTRUM_INLINE T mix(const T& a, const T& b, const T& weight) {
        return choose(weight > 0.f, FiniteFloats::mix(a, b, weight), a);
    }
};

/// What ByteReader's mix comes to where the weight is 0 or one half.
struct Halfway {
    static RASTRUM_INLINE IntLanes mix(const IntLanes& a, const IntLanes& b, const LaneMask& is_0) {
        return choose(is_0, a, average_bytes(a, b));
    }
};

class TexelBlock;

/// 8-bit texels stay integers, with weights in 256ths and each mix rounded, as on llvmpipe.
template <Computed T> struct ByteReader {
    using Value = SplitColor<Int<T>>;
    using Weight = Int<T>;
    const std::int32_t* words;

    [[nodiscard]] RASTRUM_INLINE Value read(const auto& word_in) const {
        return split(word_in(words));
    }
    template <TexelSource Texels, class AnyWeight>
    [[nodiscard]] RASTRUM_INLINE Value filter(const Texels& texels, const AnyWeight& across,
                                              const AnyWeight& up) const {
        FourTexels<Int<T>> corners = texels.words(words);
        if constexpr (std::same_as<Texels, TexelBlock>) {
            // Such a picture is mostly read at its texels' centers, or halfway between them.
            if (!any_nonzero((across | up) & 127)) {
                return split(bilinear<Halfway>(corners, across == 0, up == 0));
            }
        }
        return bilinear<ByteReader>(corners, across, up,
                                    [](const Int<T>& word)
                                        RASTRUM_INLINE_LAMBDA { return split(word); });
    }
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        return mix(a, b, round_small(weight * 256.f));
    }
    /// a + round((b - a) steps / 256). Both factors are negated, since -1 fits a signed half and 1
    /// does not.
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b,
                                                  const Int<T>& steps) {
        const Int<T> factors =
            multiply_halves(low_half_twice(steps), Int<T>(both_halves(-128 & 0xFFFF)));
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

/// Depth, or with a comparison its answer as 0 or 1: answers are filtered, not depths.
template <Computed T> struct DepthReader {
    using Value = T;
    using Weight = T;
    const TextureStorage* texture;
    bool is_gray = false;  ///< rather than red
    std::optional<Compare> compare{};
    const T* reference = nullptr;

    [[nodiscard]] RASTRUM_INLINE Value read(const auto& word_in) const {
        return value_of(word_in(texture->plane(0)));
    }
    [[nodiscard]] RASTRUM_INLINE Value filter(const TexelSource auto& texels, const T& across,
                                              const T& up) const {
        return filter_words(texels.words(texture->plane(0)), T(across), T(up));
    }
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        return FiniteFloats::mix(a, b, weight);
    }
    [[nodiscard]] RASTRUM_INLINE vec4<T> color(const Value& value) const {
        if (is_gray) return {value, value, value, 1.f};
        return {value, 0.f, 0.f, 1.f};
    }

    [[nodiscard]] RASTRUM_INLINE Value value_of(const Int<T>& word) const {
        const T depth = decode_depth(texture->info.encoding, word);
        return compare ? choose(holds(*reference, *compare, depth), T(1), T(0)) : depth;
    }
    [[nodiscard]] RASTRUM_APART Value filter_words(const FourTexels<Int<T>>& words, const T& across,
                                                   const T& up) const {
        return bilinear<FiniteFloats>(words, across, up,
                                      [&](const Int<T>& word) { return value_of(word); });
    }
};

/// Any texels, decoded before they are mixed. A channel at a time, so that the work fits in sixteen
/// registers.
template <Computed T> struct FloatReader {
    using Value = vec4<T>;
    using Weight = T;
    const TextureStorage* texture;

    [[nodiscard]] RASTRUM_INLINE Value read(const auto& word_in) const {
        if (texture->info.words() == 1) return decode_word(word_in(texture->plane(0)));
        return from_planes([&](const std::int32_t* plane)
                               RASTRUM_INLINE_LAMBDA { return from_bits(word_in(plane)); });
    }
    [[nodiscard]] RASTRUM_INLINE Value filter(const TexelSource auto& texels, const T& across,
                                              const T& up) const {
        if (texture->info.encoding == Encoding::unorm8) {
            FourTexels<Int<T>> words = texels.words(texture->plane(0));
            return {filter_byte(words, 0, across, up), filter_byte(words, 1, across, up),
                    filter_byte(words, 2, across, up), filter_byte(words, 3, across, up)};
        }
        if (texture->info.words() == 1) {
            return filter_words(texels.words(texture->plane(0)), T(across), T(up));
        }
        if constexpr (std::same_as<decltype(texels), const TexelBlock&>) {
            // Such a picture is often read at its texels' centers, along one axis or both.
            if (!anywhere(up > 0.f)) return between_two(texels, 1, across);
            if (!anywhere(across > 0.f)) return between_two(texels, 2, up);
        }
        return from_planes([&](const std::int32_t* plane) RASTRUM_INLINE_LAMBDA {
            return bilinear<AnyFloats>(texels.words(plane), across, up,
                                       [](const Int<T>& word)
                                           RASTRUM_INLINE_LAMBDA { return from_bits(word); });
        });
    }
    [[nodiscard]] static RASTRUM_INLINE Value mix(const Value& a, const Value& b, const T& weight) {
        return {AnyFloats::mix(a.r, b.r, weight), AnyFloats::mix(a.g, b.g, weight),
                AnyFloats::mix(a.b, b.b, weight), AnyFloats::mix(a.a, b.a, weight)};
    }
    [[nodiscard]] static RASTRUM_INLINE vec4<T> color(const Value& value) { return value; }

private:
    [[nodiscard]] RASTRUM_APART Value decode_word(Int<T> word) const {
        return decode<T>(texture->info.encoding, {word});
    }

    /// Each channel is `read(its plane)`. Those that the format lacks hold constants.
    template <class Read> [[nodiscard]] RASTRUM_INLINE Value from_planes(const Read& read) const {
        const ColorMask has = texture->info.drawn;
        const int count = has.alpha ? 4 : has.blue ? 3 : has.green ? 2 : 1;
        std::array<T, 4> color{0.f, 0.f, 0.f, 1.f};
#pragma GCC unroll 1
        for (int channel = 0; channel < count; ++channel) {
            color[channel] = read(texture->plane(channel));
        }
        return {color[0], color[1], color[2], color[3]};
    }

    /// The first of the four texels, and one other.
    [[nodiscard]] RASTRUM_INLINE Value between_two(const TexelSource auto& texels, int other,
                                                   const T& weight) const {
        return from_planes([&](const std::int32_t* plane) RASTRUM_INLINE_LAMBDA {
            FourTexels<Int<T>> words = texels.words(plane);
            return AnyFloats::mix(from_bits(words[0]), from_bits(words[other]), weight);
        });
    }

    [[nodiscard]] static RASTRUM_INLINE T filter_byte(const FourTexels<Int<T>>& words, int byte,
                                                      const T& across, const T& up) {
        return bilinear<FiniteFloats>(words, across, up,
                                      [&](const Int<T>& word) RASTRUM_INLINE_LAMBDA {
                                          return from_byte(byte_of(word, byte));
                                      });
    }

    /// For sRGB, and the depth of a cube.
    [[nodiscard]] RASTRUM_APART Value filter_words(const FourTexels<Int<T>>& words, const T& across,
                                                   const T& up) const {
        if (texture->info.is_depth()) {
            return {DepthReader<T>{texture}.filter_words(words, across, up), 0.f, 0.f, 1.f};
        }
        if constexpr (std::same_as<T, Lanes>) {
            // Decoding is most of the work, and where a picture is flat once is enough.
            if (!any_nonzero((words[0] ^ words[1]) | (words[0] ^ words[2]) |
                             (words[0] ^ words[3]))) {
                return decode_srgb8<T>(words[0]);
            }
        }
        const ByteTable& linear = srgb_table();
        const auto channel = [&](int byte) {
            return bilinear<FiniteFloats>(words, across, up, [&](const Int<T>& word) {
                return look_up_byte(linear, word, byte);
            });
        };
        return {channel(0), channel(1), channel(2), filter_byte(words, 3, across, up)};
    }
};

template <class Reader>
concept TexelReader = requires(const Reader& reader, const typename Reader::Value& value) {
    reader.color(value);
};

template <TexelReader Reader, Integer I>
RASTRUM_INLINE typename Reader::Value load_texel(const Reader& reader, const I& index) {
    return reader.read([&](const std::int32_t* plane)
                           RASTRUM_INLINE_LAMBDA { return gather(plane, index); });
}

/// The same, compiled once.
template <Computed T>
RASTRUM_APART vec4<T> color_at(const TextureStorage& texture, const Int<T>& index) {
    return load_texel(FloatReader<T>{&texture}, index);
}

}  // namespace rastrum::detail
