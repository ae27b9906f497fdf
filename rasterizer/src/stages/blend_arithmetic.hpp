#pragma once

#include "core/texel.hpp"
#include "glsl/packed.hpp"

// The two kinds of color that blending works on, with the same few operations for each.
namespace rastrum::detail {

/// For float and sRGB targets.
template <Computed T> struct FloatColors {
    using Color = vec4<T>;

    static Color all_alpha(const Color& c) { return Color(c.a); }
    static Color with_alpha(const Color& c, const Color& alpha) { return {c.r, c.g, c.b, alpha.a}; }
    static Color one_minus(const Color& c) { return 1.f - c; }
    static Color times(const Color& a, const Color& b) { return a * b; }
    static Color plus(const Color& a, const Color& b) { return a + b; }
    static Color minus(const Color& a, const Color& b) { return a - b; }
    static Color least(const Color& a, const Color& b) { return glsl::min(a, b); }
    static Color most(const Color& a, const Color& b) { return glsl::max(a, b); }
};

/// For 8-bit targets: the four bytes of a word, with 255 as 1 and every result saturated. Each
/// product is rounded, so a blend is within 1 of exact arithmetic.
template <Computed T> struct ByteColors {
    using Color = Int<T>;

    static Color all_alpha(const Color& c) {
        const Color alpha = byte_of(c, 3);
        const Color twice = alpha | alpha << 16;
        return twice | twice << 8;
    }
    static Color with_alpha(const Color& c, const Color& alpha) {
        return with_bits(alpha, 0xFFFFFF, c);
    }
    static Color one_minus(const Color& c) { return ~c; }
    static Color times(const Color& a, const Color& b) {
        // round(x y / 255) = ((x y + 128) * 257) >> 16
        const auto product = [](const Color& x, const Color& y) {
            return multiply_halves_high(add_halves(multiply_halves(x, y), both_halves(128)),
                                        both_halves(257));
        };
        return joined<Color>(
            {product(low_bytes(a), low_bytes(b)), product(high_bytes(a), high_bytes(b))});
    }
    static Color plus(const Color& a, const Color& b) { return add_bytes_saturated(a, b); }
    static Color minus(const Color& a, const Color& b) { return subtract_bytes_saturated(a, b); }
    static Color least(const Color& a, const Color& b) { return lesser_bytes(a, b); }
    static Color most(const Color& a, const Color& b) { return greater_bytes(a, b); }
};

}  // namespace rastrum::detail
