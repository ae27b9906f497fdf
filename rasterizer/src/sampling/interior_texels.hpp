#pragma once

#include "glsl/transpose.hpp"
#include "sampling/level_of_detail.hpp"

/// AVX2 and AVX-512, which load from an address a lane and shuffle across a whole register.
#define RASTRUM_HAS_GATHERS (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)

#if RASTRUM_HAS_GATHERS
namespace rastrum::detail {

/// A shortcut to the texels and weights that bilinear filtering of 8-bit texels gives anyway. Away
/// from a level's edges nothing wraps, and a point's four texels are two pairs of neighbors in
/// memory.
class InteriorTexels {
public:
    RASTRUM_INLINE InteriorTexels(const MipLevel<Lanes>& level, const vec2<Lanes>& st)
        : level_(level), u_(in_256ths(st.s, level.width)), v_(in_256ths(st.t, level.height)) {}

    [[nodiscard]] RASTRUM_INLINE bool all_inside() const {
        return !anywhere(
            (u_ | v_ | (level_.width - 2 - (u_ >> 8)) | (level_.height - 2 - (v_ >> 8))) < 0);
    }
    [[nodiscard]] RASTRUM_INLINE IntLanes steps_across() const { return u_ & 255; }
    [[nodiscard]] RASTRUM_INLINE IntLanes steps_up() const { return v_ & 255; }

    /// Left and right in the lower row, then in the upper.
    [[nodiscard]] RASTRUM_INLINE FourWords load(const std::int32_t* words) const {
        const IntLanes x = u_ >> 8;
        const IntLanes y = v_ >> 8;
        const IntLanes lower = level_.offset + x + y * level_.width;
        FourWords four;
        if (load_upright(words, x, y, lower, four)) return four;
        gather_pairs(words, lower, four[0], four[1]);
        gather_pairs(words, lower + level_.width, four[2], four[3]);
        return four;
    }

private:
    using Tag = IntLanes::Tag;
    static constexpr int window_width = 8;
    static constexpr int window_height = glsl::register_lanes / 4;

    /// From the center of the first texel.
    static RASTRUM_INLINE IntLanes in_256ths(const Lanes& s, const IntLanes& size) {
        return to_bits(s * (to_float(size) * 256.f) + (0x1.8p23f - 128)) - to_bits(0x1.8p23f);
    }

    /// The even lanes in one gather of 64-bit words, and the odd lanes in another.
    static RASTRUM_INLINE void gather_pairs(const std::int32_t* words, const IntLanes& index,
                                            IntLanes& left, IntLanes& right) {
        const hn::Repartition<std::uint64_t, Tag> pairs;
        const auto pairs_at = [&](auto byte_offsets) RASTRUM_INLINE_LAMBDA {
            return hn::GatherOffset(
                pairs, reinterpret_cast<const std::uint64_t*>(words),
                hn::BitCast(hn::RebindToSigned<decltype(pairs)>{}, byte_offsets));
        };
#pragma GCC unroll 2
        for (std::size_t i = 0; i < register_count; ++i) {
            const auto indices = hn::BitCast(pairs, index.registers[i]);
            const auto even = pairs_at(hn::ShiftRight<30>(hn::ShiftLeft<32>(indices)));
            const auto odd = pairs_at(hn::ShiftLeft<2>(hn::ShiftRight<32>(indices)));
            left.registers[i] =
                hn::OddEven(hn::BitCast(Tag{}, hn::ShiftLeft<32>(odd)), hn::BitCast(Tag{}, even));
            right.registers[i] =
                hn::OddEven(hn::BitCast(Tag{}, odd), hn::BitCast(Tag{}, hn::ShiftRight<32>(even)));
        }
    }

    /// Where a picture is drawn upright and no smaller than it is, as in post-processing, a
    /// register's texels lie in a small window that starts at its first lane's. Loading its rows
    /// and shuffling beats gathering.
    RASTRUM_INLINE bool load_upright(const std::int32_t* words, const IntLanes& x,
                                     const IntLanes& y, const IntLanes& lower,
                                     FourWords& four) const {
        const auto past_first = [](const IntLanes& values) RASTRUM_INLINE_LAMBDA {
            return IntLanes::map(
                [](auto v) {
                    return v - hn::TableLookupLanes(v, hn::IndicesFromVec(Tag{}, hn::Zero(Tag{})));
                },
                values);
        };
        const IntLanes column = past_first(x);
        const IntLanes row = past_first(y);
        const IntLanes misses = ((column | (column + 1)) & -window_width) | (row & -window_height) |
                                past_first(level_.offset);
        if (anywhere(misses != 0)) return false;

        const IntLanes place = row << 3 | column;
#pragma GCC unroll 2
        for (std::size_t i = 0; i < register_count; ++i) {
            const std::int32_t* const corner = words + hn::GetLane(lower.registers[i]);
            const std::ptrdiff_t width = hn::GetLane(level_.width.registers[i]);
            const auto left = place.registers[i];
            const auto right = left + hn::Set(Tag{}, 1);
            four[0].registers[i] = from_window(corner, width, left);
            four[1].registers[i] = from_window(corner, width, right);
            four[2].registers[i] = from_window(corner + width, width, left);
            four[3].registers[i] = from_window(corner + width, width, right);
        }
        return true;
    }

    template <class Rows>
    static RASTRUM_INLINE hn::Vec<Rows> load_rows(Rows tag, const std::int32_t* first,
                                                  std::ptrdiff_t width) {
        if constexpr (hn::MaxLanes(Rows{}) == window_width) {
            return hn::LoadU(tag, first);
        } else {
            const hn::Half<Rows> half;
            return hn::Combine(tag, hn::LoadU(half, first + width), hn::LoadU(half, first));
        }
    }

    /// The window fills two registers.
    static RASTRUM_INLINE WordRegister from_window(const std::int32_t* corner, std::ptrdiff_t width,
                                                   WordRegister place) {
        const Tag tag;
        const auto last = hn::Set(tag, glsl::register_lanes - 1);
        const auto within = hn::IndicesFromVec(tag, place & last);
        return hn::IfThenElse(
            place > last,
            hn::TableLookupLanes(load_rows(tag, corner + window_height / 2 * width, width), within),
            hn::TableLookupLanes(load_rows(tag, corner, width), within));
    }

    const MipLevel<Lanes>& level_;
    IntLanes u_;
    IntLanes v_;
};

}  // namespace rastrum::detail
#endif
