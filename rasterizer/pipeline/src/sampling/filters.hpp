#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/interior_texels.hpp"
#include "sampling/level_of_detail.hpp"
#include "sampling/texel_block.hpp"
#include "sampling/texel_readers.hpp"
#include "sampling/texel_window.hpp"
#include "sampling/wrap.hpp"
#include "sampling/wrapped_texels.hpp"

// Filtering: mixing the texels around a point, within a level and between two. Lanes have shortcuts
// to those texels, which the reference does not take. In this folder, locals of several registers
// are not const, because g++ 12 would keep them in memory.
namespace rastrum::detail {

template <TexelReader Reader, Computed T>
RASTRUM_APART typename Reader::Value between_texels(const Reader& reader, const MipLevel<T>& level,
                                                    const TexelPair<T>& x, const TexelPair<T>& y) {
    const Int<T> lower = level.offset + y.first * level.width;
    const Int<T> upper = level.offset + y.second * level.width;
    return reader.filter(WrappedTexels<T>{lower, upper, x.first, x.second}, x.weight, y.weight);
}

/// `use(texels)` if the lanes' texels, from `x` and `y` on, are close enough together to be loaded
/// by rows. A window repays the search for it only if several `Words` are read from it.
template <int Words, Computed L, Integer I, class Use, class Otherwise>
RASTRUM_INLINE auto with_nearby_texels([[maybe_unused]] const MipLevel<L>& level,
                                       [[maybe_unused]] const I& x, [[maybe_unused]] const I& y,
                                       [[maybe_unused]] const Use& use,
                                       const Otherwise& otherwise) {
    if constexpr (std::same_as<L, float> && std::same_as<I, IntLanes>) {
#if RASTRUM_HAS_TEXEL_BLOCKS
        if (TexelBlock block(level, x, y); block.holds_all()) return use(block);
#endif
#if RASTRUM_HAS_WIDE_SHUFFLES
        if constexpr (Words > 1) {
            if (TexelWindow window(level, x, y); window.holds_all()) return use(window);
        }
#endif
    }
    return otherwise();
}

/// Here and below, `st` is wrapped already.
template <TexelReader Reader, Computed L, Computed T>
RASTRUM_INLINE typename Reader::Value nearest_in_level(const Reader& reader,
                                                       const SamplerState& state,
                                                       const MipLevel<L>& level,
                                                       const vec2<T>& st) {
    const Int<T> x = texel_under<T>(st.s, level.width);
    const Int<T> y = texel_under<T>(st.t, level.height);
    const auto first_of = [&](const auto& texels) RASTRUM_INLINE_LAMBDA {
        return reader.read([&](const std::int32_t* plane)
                               RASTRUM_INLINE_LAMBDA { return texels.words(plane)[0]; });
    };
    constexpr int words = std::same_as<Reader, FloatReader<T>> ? 4 : 1;
    return with_nearby_texels<words>(level, x, y, first_of, [&]() RASTRUM_INLINE_LAMBDA {
        return load_texel(reader,
                          level.offset + wrap_nearest<Int<T>>(state.wrap_s, x, level.width) +
                              wrap_nearest<Int<T>>(state.wrap_t, y, level.height) * level.width);
    });
}

template <TexelReader Reader, Computed L, Computed T>
RASTRUM_INLINE typename Reader::Value linear_in_level(const Reader& reader,
                                                      const SamplerState& state,
                                                      const MipLevel<L>& level, const vec2<T>& st) {
    const auto anywhere_in_level = [&]() RASTRUM_INLINE_LAMBDA {
        return between_texels<Reader, T>(reader, {level.width, level.height, level.offset},
                                         linear_texels<T>(state.wrap_s, st.s, level.width),
                                         linear_texels<T>(state.wrap_t, st.t, level.height));
    };
    if constexpr (std::same_as<T, Lanes>) {
        Places<typename Reader::Weight> at(level, st);
        const auto filter = [&](const auto& texels) RASTRUM_INLINE_LAMBDA {
            return reader.filter(texels, at.across, at.up);
        };
        return with_nearby_texels<4>(level, at.x, at.y, filter, [&]() RASTRUM_INLINE_LAMBDA {
            if (any_negative(at.margin(level))) [[unlikely]] {
                return anywhere_in_level();
            }
            return filter(InteriorTexels<L>(level.offset + at.x + at.y * level.width, level.width));
        });
    } else {
        return anywhere_in_level();
    }
}

template <TexelReader Reader, Computed L, Computed T>
RASTRUM_APART typename Reader::Value filter_level(const Reader& reader, const SamplerState& state,
                                                  const MipLevel<L>& level, const vec2<T>& st,
                                                  Bool<T> linear) {
    if (!anywhere(!linear)) return linear_in_level(reader, state, level, st);
    if (!anywhere(linear)) return nearest_in_level(reader, state, level, st);

    // Some lanes want each. Nearest is linear with all the weight on that texel.
    const auto texels = [&](Wrap wrap, const T& s, const Int<T>& size) RASTRUM_INLINE_LAMBDA {
        TexelPair<T> pair = linear_texels(wrap, s, size);
        return TexelPair<T>{choose(linear, pair.first, nearest_texel(wrap, s, size)), pair.second,
                            choose(linear, pair.weight, T(0))};
    };
    return between_texels<Reader, T>(reader, {level.width, level.height, level.offset},
                                     texels(state.wrap_s, st.s, level.width),
                                     texels(state.wrap_t, st.t, level.height));
}

template <TexelReader Reader, Computed L, Computed T, class FilterLevel>
RASTRUM_INLINE typename Reader::Value between_levels(const TextureStorage& texture,
                                                     const Int<L>& level, const T& next_weight,
                                                     const FilterLevel& filter) {
    typename Reader::Value finer = filter(mip_level<L>(texture, level));
    if (!anywhere(next_weight > 0.f)) return finer;
    const Int<L> next = lesser(level + 1, Int<L>(texture.level_count - 1));
    return Reader::mix(finer, filter(mip_level<L>(texture, next)), next_weight);
}

/// `filter(level)` gives the reader's Value within a MipLevel of either kind.
template <TexelReader Reader, Computed T, class FilterLevel>
RASTRUM_INLINE typename Reader::Value filter_levels(const TextureStorage& texture,
                                                    const LevelChoice<T>& choice,
                                                    const FilterLevel& filter) {
    if constexpr (std::same_as<T, Lanes>) {
        if (const std::optional<int> level = shared_level(choice.level)) {
            return between_levels<Reader, float>(texture, *level, choice.next_weight, filter);
        }
    }
    return between_levels<Reader, T>(texture, choice.level, choice.next_weight, filter);
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE typename Reader::Value filter_2d(const Reader& reader, const TextureStorage& texture,
                                                const SamplerState& state,
                                                const LevelChoice<T>& choice, const vec2<T>& st) {
    return filter_levels<Reader>(texture, choice, [&](const auto& level) RASTRUM_INLINE_LAMBDA {
        // Inlined, so that the loads of two levels overlap.
        if constexpr (std::same_as<Reader, ByteReader<Lanes>>) {
            if (!anywhere(!choice.linear)) return linear_in_level(reader, state, level, st);
        }
        // The call gets a copy, since what has its address taken must live in memory throughout.
        return filter_level(reader, state, level, vec2<T>(st.s, st.t), choice.linear);
    });
}

}  // namespace rastrum::detail
