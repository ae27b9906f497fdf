#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"

/// AVX2 and AVX-512, which load from an address a lane and shuffle across a whole register.
#define RASTRUM_HAS_GATHERS (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)

#if RASTRUM_HAS_GATHERS
#include "sampling/texel_window.hpp"

namespace rastrum::detail {

/// A shortcut to what bilinear filtering of 8-bit texels gives anyway. Away from a level's edges
/// nothing wraps, and a point's four texels are two pairs of neighbors in memory.
class InteriorTexels {
public:
    using Reader = ByteReader<Lanes>;

    RASTRUM_INLINE InteriorTexels(const MipLevel<Lanes>& level, const vec2<Lanes>& st)
        : level_(level), u_(in_256ths(st.s, level.width)), v_(in_256ths(st.t, level.height)) {}

    [[nodiscard]] RASTRUM_INLINE bool all_inside() const {
        return !anywhere(
            (u_ | v_ | (level_.width - 2 - (u_ >> 8)) | (level_.height - 2 - (v_ >> 8))) < 0);
    }

    [[nodiscard]] RASTRUM_INLINE Reader::Value gathered(const std::int32_t* words) const {
        const IntLanes first = first_index();
        return Reader::mix(mix_pairs(words, first, u_ & 255),
                           mix_pairs(words, first + level_.width, u_ & 255), v_ & 255);
    }

    /// The same, through a window if they fit one.
    [[nodiscard]] RASTRUM_INLINE Reader::Value filter(const std::int32_t* words) const {
        const TexelWindow window(level_, u_ >> 8, v_ >> 8);
        if (!window.holds_all()) return gathered(words);

        const IntLanes across = u_ & 255;
        const IntLanes up = v_ & 255;
        const IntLanes first = first_index();
        window.prefetch_above(words, first);
        // Such pictures are often read at their texels' centers, along one axis or both.
        const bool between_columns = anywhere(across != 0);
        const auto row = [&](int dy) RASTRUM_INLINE_LAMBDA {
            const Reader::Value left = split(window.texels(words, first, 0, dy));
            return between_columns
                       ? Reader::mix(left, split(window.texels(words, first, 1, dy)), across)
                       : left;
        };
        const Reader::Value lower = row(0);
        return anywhere(up != 0) ? Reader::mix(lower, row(1), up) : lower;
    }

private:
    [[nodiscard]] RASTRUM_INLINE IntLanes first_index() const {
        return level_.offset + (u_ >> 8) + (v_ >> 8) * level_.width;
    }

    /// From the center of the first texel.
    static RASTRUM_INLINE IntLanes in_256ths(const Lanes& s, const IntLanes& size) {
        return to_bits(s * (to_float(size) * 256.f) + (0x1.8p23f - 128)) - to_bits(0x1.8p23f);
    }

    /// Each texel with the next: the even lanes in one gather of 64-bit words, the odd lanes in
    /// another.
    static RASTRUM_INLINE Reader::Value mix_pairs(const std::int32_t* words, const IntLanes& index,
                                                  const IntLanes& steps) {
        const IntLanes::Tag tag;
        const hn::Repartition<std::uint64_t, IntLanes::Tag> pairs;
        const auto pairs_at = [&](auto byte_offsets) RASTRUM_INLINE_LAMBDA {
            return hn::GatherOffset(
                pairs, reinterpret_cast<const std::uint64_t*>(words),
                hn::BitCast(hn::Repartition<std::int64_t, IntLanes::Tag>{}, byte_offsets));
        };
        IntLanes left;
        IntLanes right;
#pragma GCC unroll 2
        for (std::size_t i = 0; i < register_count; ++i) {
            const auto indices = hn::BitCast(pairs, index.registers[i]);
            const auto even = pairs_at(hn::ShiftRight<30>(hn::ShiftLeft<32>(indices)));
            const auto odd = pairs_at(hn::ShiftLeft<2>(hn::ShiftRight<32>(indices)));
            left.registers[i] =
                hn::OddEven(hn::BitCast(tag, hn::ShiftLeft<32>(odd)), hn::BitCast(tag, even));
            right.registers[i] =
                hn::OddEven(hn::BitCast(tag, odd), hn::BitCast(tag, hn::ShiftRight<32>(even)));
        }
        return Reader::mix(split(left), split(right), steps);
    }

    const MipLevel<Lanes>& level_;
    IntLanes u_;
    IntLanes v_;
};

}  // namespace rastrum::detail
#endif
