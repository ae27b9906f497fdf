#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"

/// AVX2 and AVX-512, which load from an address a lane and shuffle across a whole register.
#define RASTRUM_HAS_GATHERS (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)

#if RASTRUM_HAS_GATHERS

namespace rastrum::detail {

/// A coordinate in 256ths of a texel, from the center of the first. Far outside the level, it is
/// junk that is outside too.
RASTRUM_INLINE IntLanes in_256ths(const Lanes& s, const Lanes& size) {
    return to_bits(s * (size * 256.f) + (0x1.8p23f - 128)) - to_bits(0x1.8p23f);
}

/// A shortcut to what bilinear filtering of 8-bit texels gives anyway. Away from a level's edges
/// nothing wraps, and a point's four texels are two pairs of neighbors in memory.
class InteriorTexels {
public:
    using Reader = ByteReader<Lanes>;

    RASTRUM_INLINE InteriorTexels(const MipLevel<Lanes>& level, const vec2<Lanes>& st)
        : level_(level),
          u_(in_256ths(st.s, to_float(level.width))),
          v_(in_256ths(st.t, to_float(level.height))) {}

    [[nodiscard]] RASTRUM_INLINE bool all_inside() const {
        return !anywhere(
            (u_ | v_ | (level_.width - 2 - (u_ >> 8)) | (level_.height - 2 - (v_ >> 8))) < 0);
    }

    [[nodiscard]] RASTRUM_INLINE Reader::Value filter(const std::int32_t* words) const {
        const IntLanes first = level_.offset + (u_ >> 8) + (v_ >> 8) * level_.width;
        return Reader::mix(mix_pairs(words, first, u_ & 255),
                           mix_pairs(words, first + level_.width, u_ & 255), v_ & 255);
    }

private:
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
