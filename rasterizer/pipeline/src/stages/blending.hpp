#pragma once

#include "rastrum/state.hpp"
#include "stages/blend_arithmetic.hpp"

// Blending: combining a fragment's color, the source, with the stored one, the destination.
namespace rastrum::detail {

constexpr bool treats_alpha_alike(const Blend& blend) {
    return blend.alpha_source == blend.source && blend.alpha_destination == blend.destination &&
           blend.alpha_equation == blend.equation;
}

/// Whether the source simply takes the destination's place.
constexpr bool replaces(const Blend& blend) {
    return blend.source == BlendFactor::one && blend.destination == BlendFactor::zero &&
           blend.equation == BlendEquation::add && treats_alpha_alike(blend);
}

/// `Colors` is FloatColors or ByteColors.
template <class Colors> struct Blender {
    using Color = typename Colors::Color;
    Color source;
    Color destination;
    Color constant;

    [[nodiscard]] RASTRUM_INLINE Color factor(BlendFactor which) const {
        const auto alpha = [](const Color& color) { return Colors::all_alpha(color); };
        const auto one_minus = [](const Color& color) { return Colors::one_minus(color); };
        switch (which) {
            using enum BlendFactor;
            case zero: return Color{};
            case one: return one_minus(Color{});
            case source_color: return source;
            case one_minus_source_color: return one_minus(source);
            case source_alpha: return alpha(source);
            case one_minus_source_alpha: return one_minus(alpha(source));
            case destination_color: return destination;
            case one_minus_destination_color: return one_minus(destination);
            case destination_alpha: return alpha(destination);
            case one_minus_destination_alpha: return one_minus(alpha(destination));
            case constant_color: return constant;
            case one_minus_constant_color: return one_minus(constant);
            case constant_alpha: return alpha(constant);
            case one_minus_constant_alpha: return one_minus(alpha(constant));
            default:
                return Colors::with_alpha(alpha(Colors::least(source, one_minus(destination))),
                                          one_minus(Color{}));
        }
    }

    [[nodiscard]] RASTRUM_INLINE Color scaled(const Color& color, BlendFactor which) const {
        return which == BlendFactor::one ? color : Colors::times(color, factor(which));
    }

    /// All four channels by one equation and one pair of factors.
    [[nodiscard]] RASTRUM_INLINE Color combine(BlendEquation equation, BlendFactor source_factor,
                                               BlendFactor destination_factor) const {
        if (equation == BlendEquation::min) return Colors::least(source, destination);
        if (equation == BlendEquation::max) return Colors::most(source, destination);
        const Color incoming = scaled(source, source_factor);
        const Color stored = scaled(destination, destination_factor);
        if (equation == BlendEquation::add) return Colors::plus(incoming, stored);
        if (equation == BlendEquation::subtract) return Colors::minus(incoming, stored);
        return Colors::minus(stored, incoming);
    }

    [[nodiscard]] RASTRUM_INLINE Color blended(const Blend& blend) const {
        const Color rgb = combine(blend.equation, blend.source, blend.destination);
        if (treats_alpha_alike(blend)) return rgb;
        return Colors::with_alpha(
            rgb, combine(*blend.alpha_equation, *blend.alpha_source, *blend.alpha_destination));
    }
};

/// The texel that blending `color` into `stored` gives. Only a float target leaves it unclamped;
/// sRGB is blended as linear light.
template <Computed T>
TexelWords<Int<T>> blend_texel(const Blend& blend, Encoding encoding, const vec4<T>& color,
                               const TexelWords<Int<T>>& stored) {
    if (replaces(blend)) return encode(encoding, color);
    if (encoding == Encoding::unorm8) {
        const Blender<ByteColors<T>> blender{split(encode_unorm8(color)), split(stored[0]),
                                             split(encode_unorm8(vec4<T>(blend.constant)))};
        return {joined(blender.blended(blend))};
    }
    Blender<FloatColors<T>> blender{color, decode<T>(encoding, stored), blend.constant};
    if (encoding == Encoding::srgb8) {
        blender.source = glsl::clamp(blender.source, 0, 1);
        blender.constant = glsl::clamp(blender.constant, 0, 1);
    }
    return encode(encoding, blender.blended(blend));
}

}  // namespace rastrum::detail
