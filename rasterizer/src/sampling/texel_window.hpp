#pragma once

#include "sampling/level_of_detail.hpp"

namespace rastrum::detail {

/// Where a picture is drawn upright and no smaller than it is, as in post-processing, the texels of
/// a register's lanes lie in a small window that starts at its first lane's. Loading the window's
/// rows and shuffling them beats gathering. For registers of eight lanes or sixteen.
class TexelWindow {
public:
    RASTRUM_INLINE TexelWindow(const MipLevel<Lanes>& level, const IntLanes& x, const IntLanes& y)
        : level_(level), column_(past_first_lane(x)), row_(past_first_lane(y)) {}

    /// Whether every lane's texel is in it, and the one to its right.
    [[nodiscard]] RASTRUM_INLINE bool holds_all() const {
        return !anywhere((((column_ | (column_ + 1)) & -width) | (row_ & -height) |
                          past_first_lane(level_.offset)) != 0);
    }

    /// The texels `dx` and `dy` (0 or 1) from those at `index`.
    [[nodiscard]] RASTRUM_INLINE IntLanes texels(const std::int32_t* words, const IntLanes& index,
                                                 int dx, int dy) const {
        const auto from_window = [&](Register indices, Register strides,
                                     Register place) RASTRUM_INLINE_LAMBDA {
            const Tag tag;
            const std::ptrdiff_t stride = hn::GetLane(strides);
            const std::int32_t* const lower_half = words + hn::GetLane(indices) + dy * stride;
            const std::int32_t* const upper_half = lower_half + height / 2 * stride;
            const Register last = hn::Set(tag, glsl::register_lanes - 1);
            const auto within = hn::IndicesFromVec(tag, place & last);
            return hn::IfThenElse(place > last,
                                  hn::TableLookupLanes(load_rows(tag, upper_half, stride), within),
                                  hn::TableLookupLanes(load_rows(tag, lower_half, stride), within));
        };
        return IntLanes::map(from_window, index, level_.width, (row_ << 3 | column_) + dx);
    }

    /// Blocks are shaded a row at a time, and the processor does not foresee the step to the next.
    /// Four windows side by side share their cache lines, so each asks for one of the rows further
    /// up.
    RASTRUM_INLINE void prefetch_above(const std::int32_t* words, const IntLanes& index) const {
        const std::size_t first = hn::GetLane(index.registers[0]);
        const std::size_t ahead =
            first + (8 + first / 4 % 4) * hn::GetLane(level_.width.registers[0]);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): it may lie past the texture, where no pointer
        // may go
        __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(words) +
                                                         ahead * sizeof(*words)));
    }

private:
    using Tag = IntLanes::Tag;
    using Register = IntLanes::Register;

    /// Two registers' worth.
    static constexpr int width = 8;
    static constexpr int height = 2 * glsl::register_lanes / width;

    static RASTRUM_INLINE IntLanes past_first_lane(const IntLanes& values) {
        return IntLanes::map(
            [](Register v) {
                return v - hn::TableLookupLanes(v, hn::IndicesFromVec(Tag{}, hn::Zero(Tag{})));
            },
            values);
    }

    template <class Rows>
    static RASTRUM_INLINE hn::Vec<Rows> load_rows(Rows tag, const std::int32_t* first,
                                                  std::ptrdiff_t stride) {
        if constexpr (hn::MaxLanes(Rows{}) == width) {
            return hn::LoadU(tag, first);
        } else {
            const hn::Half<Rows> half;
            return hn::Combine(tag, hn::LoadU(half, first + stride), hn::LoadU(half, first));
        }
    }

    const MipLevel<Lanes>& level_;
    IntLanes column_;
    IntLanes row_;
};

}  // namespace rastrum::detail
