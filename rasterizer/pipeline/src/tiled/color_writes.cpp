#include "tiled/color_writes.hpp"

#include "rastrum/detail/shader_stages.hpp"
#include "simd/spreading.hpp"
#include "stages/blending.hpp"

namespace rastrum::detail::tiled {
namespace {

using Bytes = Blender<ByteColors<Lanes>>;

RASTRUM_INLINE void store_lanes(IntLanes& block, unsigned lanes, const IntLanes& words) {
    block = choose(mask_from_bits(lanes), words, block);
}

/// `source(index)` gives the word for each lane of a block, and `combine(source, stored)` the new.
template <int Samples, class Source, class Combine>
__attribute__((noinline)) RASTRUM_FLATTEN void write_words(IntLanes* planes,
                                                           std::span<const CoveredBlock> blocks,
                                                           Source source, const Combine combine) {
    for (const CoveredBlock covered : blocks) {
        const IntLanes words = source();
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            IntLanes& block = planes[sample * tile_blocks + covered.block];
            store_lanes(block, lanes_of(covered.samples, sample), combine(words, block));
        }
    }
}

/// Encodes each group's colors as its block comes.
struct WordsOfGroups {
    const Lanes* colors;
    int stride;

    RASTRUM_INLINE IntLanes operator()() {
        return encode_unorm8(members_at<vec4<Lanes>>(std::exchange(colors, colors + stride)));
    }
};

/// Spreads the next few packed words over each block.
struct WordsOfPacked {
    const std::int32_t* words;
    const std::uint16_t* lanes;

    RASTRUM_INLINE IntLanes operator()() {
        const unsigned own = *lanes++;
        return load_expanded(std::exchange(words, words + std::popcount(own)), own);
    }
};

template <class Source, class Combine>
void write_combined(const ColorWrites& writes, const Source& source, const Combine& combine) {
    if (writes.samples == 1) return write_words<1>(writes.planes, writes.blocks, source, combine);
    write_words<max_samples>(writes.planes, writes.blocks, source, combine);
}

constexpr Blend adding(BlendFactor source, BlendFactor destination, BlendFactor alpha_source) {
    return {source, destination, BlendEquation::add, alpha_source, destination, BlendEquation::add};
}

/// Alpha, alpha as a browser's canvas wants it, premultiplied alpha, and two kinds of glow.
constexpr std::array usual_blends = [] {
    using enum BlendFactor;
    return std::array{adding(source_alpha, one_minus_source_alpha, source_alpha),
                      adding(source_alpha, one_minus_source_alpha, one),
                      adding(one, one_minus_source_alpha, one), adding(one, one, one),
                      adding(source_alpha, one, source_alpha)};
}();

bool is_same_blend(const Blend& a, const Blend& b) {
    return a.source == b.source && a.destination == b.destination && a.equation == b.equation &&
           a.alpha_source == b.alpha_source && a.alpha_destination == b.alpha_destination &&
           a.alpha_equation == b.alpha_equation;
}

/// Gives false if the blend is none of the usual ones from `Index` on.
template <std::size_t Index = 0, class Source>
bool write_usual(const ColorWrites& writes, const Blend& blend, const Source& source) {
    if constexpr (Index == usual_blends.size()) {
        return false;
    } else {
        if (!is_same_blend(blend, usual_blends[Index])) {
            return write_usual<Index + 1>(writes, blend, source);
        }
        const std::int32_t writable = writes.writable[0];
        write_words<1>(writes.planes, writes.blocks, source,
                       [=](const IntLanes& words, const IntLanes& stored) {
                           constexpr Blend usual = usual_blends[Index];
                           return with_bits(
                               stored, writable,
                               joined(Bytes{split(words), split(stored), {}}.blended(usual)));
                       });
        return true;
    }
}

template <class Source>
void write_bytes_from(const ColorWrites& writes, const Blend& blend, const Source& source) {
    const std::int32_t writable = writes.writable[0];
    if (replaces(blend)) {
        return write_combined(writes, source, [=](const IntLanes& words, const IntLanes& stored) {
            return with_bits(stored, writable, words);
        });
    }
    if (writes.samples == 1 && write_usual(writes, blend, source)) return;
    const std::int32_t constant = encode_unorm8(blend.constant);
    write_combined(writes, source, [=](const IntLanes& words, const IntLanes& stored) {
        Bytes blender{split(words), split(stored), split(IntLanes(constant))};
        return with_bits(stored, writable, joined(blender.blended(blend)));
    });
}

/// `combine(color, stored)` gives the new texel.
template <int Words, class Combine>
__attribute__((noinline)) RASTRUM_FLATTEN void write_texels(const ColorWrites writes,
                                                            const Combine& combine) {
    const Lanes* color = writes.colors;
    for (const CoveredBlock covered : writes.blocks) {
        for (int sample = 0; sample < writes.samples; ++sample) {
            const unsigned lanes = lanes_of(covered.samples, sample);
            IntLanes* const first = writes.planes + sample * Words * tile_blocks + covered.block;
            TexelWords<IntLanes> stored{};
#pragma GCC unroll 4
            for (int word = 0; word < Words; ++word) stored[word] = first[word * tile_blocks];
            TexelWords<IntLanes> texel = combine(members_at<vec4<Lanes>>(color), stored);
#pragma GCC unroll 4
            for (int word = 0; word < Words; ++word) {
                store_lanes(first[word * tile_blocks], lanes,
                            with_bits(stored[word], writes.writable[word], texel[word]));
            }
        }
        color += writes.stride;
    }
}

}  // namespace

void write_bytes(const ColorWrites& writes, const Blend& blend, const std::uint16_t* packed_lanes) {
    WordsOfGroups groups{writes.colors, writes.stride};
    if (packed_lanes == nullptr) return write_bytes_from(writes, blend, groups);

    alignas(64) std::array<std::int32_t, lanes_per_call + lane_count> words;
    for (int group = 0; group < writes.groups; ++group) groups().store(&words[group * lane_count]);
    write_bytes_from(writes, blend, WordsOfPacked{words.data(), packed_lanes});
}

void write_colors(const ColorWrites& writes, const Blend& blend, const FormatInfo& format) {
    using Texel = TexelWords<IntLanes>;
    if (format.encoding == Encoding::srgb8) {
        return write_texels<1>(writes, [&](const vec4<Lanes>& color, const Texel& stored) {
            return blend_texel(blend, Encoding::srgb8, color, stored);
        });
    }
    const bool is_half = format.encoding == Encoding::float16;
    write_texels<4>(writes, [=](const vec4<Lanes>& color, const Texel& stored) {
        return blend_texel(blend, is_half ? Encoding::float16 : Encoding::float32, color, stored);
    });
}

}  // namespace rastrum::detail::tiled
