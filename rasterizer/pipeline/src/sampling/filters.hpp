#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/interior_texels.hpp"
#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"
#include "sampling/wrap.hpp"

// Filtering: mixing the texels around a point, within a level and between two.
namespace rastrum::detail {

/// The texels are left and right in the lower row, then in the upper.
template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value bilinear(const std::array<typename Reader::Value, 4>& texels,
                                               const T& across, const T& up) {
    return Reader::mix(Reader::mix(texels[0], texels[1], across),
                       Reader::mix(texels[2], texels[3], across), up);
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value between_texels(const Reader& reader, const MipLevel<T>& level,
                                                     const TexelPair<T>& x, const TexelPair<T>& y) {
    const Int<T> lower = level.offset + y.first * level.width;
    const Int<T> upper = level.offset + y.second * level.width;
    return bilinear<Reader>({reader.load(lower + x.first), reader.load(lower + x.second),
                             reader.load(upper + x.first), reader.load(upper + x.second)},
                            x.weight, y.weight);
}

/// Here and below, `st` is wrapped already.
template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value nearest_in_level(const Reader& reader,
                                                       const SamplerState& state,
                                                       const MipLevel<T>& level,
                                                       const vec2<T>& st) {
    return reader.load(level.offset +
                       nearest_texel(state.wrap_t, st.t, level.height) * level.width +
                       nearest_texel(state.wrap_s, st.s, level.width));
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value linear_in_level(const Reader& reader,
                                                      const SamplerState& state,
                                                      const MipLevel<T>& level, const vec2<T>& st) {
#if RASTRUM_HAS_GATHERS
    if constexpr (std::same_as<Reader, ByteReader<Lanes>>) {
        const InteriorTexels interior(level, st);
        if (interior.all_inside()) [[likely]] {
            return interior.filter(reader.words);
        }
    }
#endif
    return between_texels(reader, level, linear_texels(state.wrap_s, st.s, level.width),
                          linear_texels(state.wrap_t, st.t, level.height));
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value filter_level(const Reader& reader, const SamplerState& state,
                                                   const MipLevel<T>& level, const vec2<T>& st,
                                                   const Bool<T>& linear) {
    if (!anywhere(!linear)) return linear_in_level(reader, state, level, st);
    if (!anywhere(linear)) return nearest_in_level(reader, state, level, st);

    // Some lanes want each. Nearest is linear with all the weight on that texel.
    const auto texels = [&](Wrap wrap, const T& s, const Int<T>& size) RASTRUM_INLINE_LAMBDA {
        const TexelPair<T> pair = linear_texels(wrap, s, size);
        return TexelPair<T>{choose(linear, pair.first, nearest_texel(wrap, s, size)), pair.second,
                            choose(linear, pair.weight, T(0))};
    };
    return between_texels(reader, level, texels(state.wrap_s, st.s, level.width),
                          texels(state.wrap_t, st.t, level.height));
}

template <Computed T>
RASTRUM_INLINE MipLevel<T> level_after(const TextureStorage& texture, const Int<T>& level) {
    return mip_level<T>(texture, lesser(level + 1, Int<T>(texture.level_count - 1)));
}

/// `filter(level)` gives the reader's Value within one MipLevel.
template <TexelReader Reader, Computed T, class FilterLevel>
RASTRUM_INLINE typename Reader::Value filter_levels(const TextureStorage& texture,
                                                    const LevelChoice<T>& choice,
                                                    const FilterLevel& filter) {
    const typename Reader::Value finer = filter(mip_level<T>(texture, choice.level));
    if (!anywhere(choice.next_weight > 0.f)) return finer;
    return Reader::mix(finer, filter(level_after<T>(texture, choice.level)), choice.next_weight);
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value filter_2d(const Reader& reader, const TextureStorage& texture,
                                                const SamplerState& state,
                                                const LevelChoice<T>& choice, const vec2<T>& st) {
#if RASTRUM_HAS_GATHERS
    if constexpr (std::same_as<Reader, ByteReader<Lanes>>) {
        // Trilinear filtering in one straight run, so that the gathers of both levels overlap.
        const MipLevel<T> level = mip_level<T>(texture, choice.level);
        const MipLevel<T> next = level_after<T>(texture, choice.level);
        const InteriorTexels finer(level, st);
        const InteriorTexels coarser(next, st);
        if (anywhere(choice.next_weight > 0.f) && !anywhere(!choice.linear) && finer.all_inside() &&
            coarser.all_inside()) {
            return Reader::mix(finer.filter(reader.words), coarser.filter(reader.words),
                               choice.next_weight);
        }
    }
#endif
    return filter_levels<Reader>(texture, choice,
                                 [&](const MipLevel<T>& level) RASTRUM_INLINE_LAMBDA {
                                     return filter_level(reader, state, level, st, choice.linear);
                                 });
}

}  // namespace rastrum::detail
