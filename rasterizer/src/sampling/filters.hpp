#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"
#include "sampling/wrap.hpp"

// Filtering: mixing the texels around a point, within a level and between two.
namespace rastrum::detail {

/// `load_row(y)` gives the reader's Values for the two texels of `x` in one row.
template <TexelReader Reader, Computed T, class LoadRow>
RASTRUM_INLINE typename Reader::Value bilinear(const TexelPair<T>& x, const TexelPair<T>& y,
                                               const LoadRow& load_row) {
    const std::array<typename Reader::Value, 2> lower = load_row(y.first);
    const std::array<typename Reader::Value, 2> upper = load_row(y.second);
    return Reader::mix(Reader::mix(lower[0], lower[1], x.weight),
                       Reader::mix(upper[0], upper[1], x.weight), y.weight);
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value linear_in_level(const Reader& reader,
                                                      const MipLevel<T>& level,
                                                      const TexelPair<T>& x,
                                                      const TexelPair<T>& y) {
    return bilinear<Reader>(x, y, [&](const Int<T>& row) {
        const Int<T> start = level.offset + row * level.width;
        return reader.load_pair(start + x.first, start + x.second);
    });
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
RASTRUM_INLINE typename Reader::Value filter_level(const Reader& reader, const SamplerState& state,
                                                   const MipLevel<T>& level, const vec2<T>& st,
                                                   const Bool<T>& linear) {
    if (!anywhere(linear)) return nearest_in_level(reader, state, level, st);

    TexelPair<T> x = linear_texels(state.wrap_s, st.s, level.width);
    TexelPair<T> y = linear_texels(state.wrap_t, st.t, level.height);
    if (anywhere(!linear)) {
        x = {choose(linear, x.first, nearest_texel(state.wrap_s, st.s, level.width)), x.second,
             choose(linear, x.weight, T(0))};
        y = {choose(linear, y.first, nearest_texel(state.wrap_t, st.t, level.height)), y.second,
             choose(linear, y.weight, T(0))};
    }
    return linear_in_level(reader, level, x, y);
}

/// `filter(level)` gives the reader's Value within one MipLevel.
template <TexelReader Reader, Computed T, class FilterLevel>
RASTRUM_INLINE typename Reader::Value filter_levels(const TextureStorage& texture,
                                                    const LevelChoice<T>& choice,
                                                    const FilterLevel& filter) {
    const typename Reader::Value finer = filter(mip_level<T>(texture, choice.level));
    if (!anywhere(choice.next_weight > 0.f)) return finer;
    const Int<T> next = lesser(choice.level + 1, Int<T>(texture.level_count - 1));
    return Reader::mix(finer, filter(mip_level<T>(texture, next)), choice.next_weight);
}

}  // namespace rastrum::detail
