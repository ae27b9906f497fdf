#pragma once

#include <array>

#include "core/texel.hpp"
#include "simd/packed.hpp"
#include "stages/coverage.hpp"

// Multisampling: coverage, depth, stencil and color are kept for each of a pixel's four samples,
// though the fragment shader runs once, at its center.
namespace rastrum::detail {

/// Alpha to coverage keeps the first ceil(4 alpha) samples.
template <Computed T> RASTRUM_INLINE Bool<T> alpha_covers(const T& alpha, int sample) {
    return alpha > to_float(sample) / max_samples;
}

/// Sample coverage keeps the first floor(4 value) samples, as on llvmpipe, or else the others.
inline bool coverage_keeps(const std::optional<SampleCoverage>& coverage, int sample) {
    return !coverage || (coverage->value * max_samples >= to_float(sample + 1)) != coverage->invert;
}

template <Integer I> RASTRUM_INLINE I resolve_unorm8(const std::array<I, max_samples>& samples) {
    SplitColor<I> sum{both_halves(max_samples / 2), both_halves(max_samples / 2)};
    for (const I& sample : samples) {
        sum.red_blue += low_bytes(sample);
        sum.green_alpha += high_bytes(sample);
    }
    return joined<I>({low_bytes(sum.red_blue >> 2), low_bytes(sum.green_alpha >> 2)});
}

/// The average; of light, not of bytes, for sRGB.
template <Computed T>
TexelWords<Int<T>> resolve(Encoding encoding,
                           const std::array<TexelWords<Int<T>>, max_samples>& samples) {
    if (encoding == Encoding::unorm8) {
        return {
            resolve_unorm8<Int<T>>({samples[0][0], samples[1][0], samples[2][0], samples[3][0]})};
    }
    const auto color = [&](int sample) { return decode<T>(encoding, samples[sample]); };
    return encode(encoding, ((color(0) + color(1)) + (color(2) + color(3))) * 0.25f);
}

}  // namespace rastrum::detail
