#pragma once

#include "core/texel.hpp"
#include "simd/packed.hpp"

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

/// For 8-bit targets: bytes, with 255 as 1 and every result saturated. Each product is rounded, so
/// a blend is within 1 of exact arithmetic.
template <Computed T> struct ByteColors {
    using Word = Int<T>;
    using Color = SplitColor<Word>;

    static Color all_alpha(const Color& c) {
        const Word alpha = c.green_alpha >> 16;
        const Word twice = alpha | alpha << 16;
        return {twice, twice};
    }
    static Color with_alpha(const Color& c, const Color& alpha) {
        return {c.red_blue, with_bits(alpha.green_alpha, 0xFFFF, c.green_alpha)};
    }
    static Color one_minus(const Color& c) {
        return {c.red_blue ^ both_halves(0xFF), c.green_alpha ^ both_halves(0xFF)};
    }
    static Color times(const Color& a, const Color& b) { return each<product>(a, b); }
    static Color plus(const Color& a, const Color& b) { return each<add_bytes_saturated>(a, b); }
    static Color minus(const Color& a, const Color& b) {
        return each<subtract_bytes_saturated>(a, b);
    }
    static Color least(const Color& a, const Color& b) { return each<lesser_bytes>(a, b); }
    static Color most(const Color& a, const Color& b) { return each<greater_bytes>(a, b); }

private:
    /// round(x y / 255) = ((x y + 128) * 257) >> 16
    static Word product(const Word& x, const Word& y) {
        return multiply_halves_high(add_halves(multiply_halves(x, y), both_halves(128)),
                                    both_halves(257));
    }
    template <Word (*Operation)(const Word&, const Word&)>
    static Color each(const Color& a, const Color& b) {
        return {Operation(a.red_blue, b.red_blue), Operation(a.green_alpha, b.green_alpha)};
    }
};

}  // namespace rastrum::detail
