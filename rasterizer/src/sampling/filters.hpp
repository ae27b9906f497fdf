#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"
#include "sampling/wrap.hpp"

// Filtering: mixing the texels around a point, within a level and between two.
namespace rastrum::detail {

/// `load(x, y)` gives the reader's Value for one texel.
template <TexelReader Reader, Computed T, class Load>
RASTRUM_INLINE typename Reader::Value bilinear(const TexelPair<T>& x, const TexelPair<T>& y,
                                               const Load& load) {
    return Reader::mix(Reader::mix(load(x.first, y.first), load(x.second, y.first), x.weight),
                       Reader::mix(load(x.first, y.second), load(x.second, y.second), x.weight),
                       y.weight);
}

/// `st` is wrapped already.
template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value filter_level(const Reader& reader, const SamplerState& state,
                                                   const MipLevel<T>& level, const vec2<T>& st,
                                                   const Bool<T>& linear) {
    const auto load = [&](const Int<T>& x, const Int<T>& y) {
        return reader.load(level.offset + y * level.width + x);
    };
    if (!anywhere(linear)) {
        return load(nearest_texel(state.wrap_s, st.s, level.width),
                    nearest_texel(state.wrap_t, st.t, level.height));
    }

    TexelPair<T> x = linear_texels(state.wrap_s, st.s, level.width);
    TexelPair<T> y = linear_texels(state.wrap_t, st.t, level.height);
    if (anywhere(!linear)) {
        x = {choose(linear, x.first, nearest_texel(state.wrap_s, st.s, level.width)), x.second,
             choose(linear, x.weight, T(0))};
        y = {choose(linear, y.first, nearest_texel(state.wrap_t, st.t, level.height)), y.second,
             choose(linear, y.weight, T(0))};
    }
    return bilinear<Reader>(x, y, load);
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
