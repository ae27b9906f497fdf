#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"

/// AVX2 and AVX-512.
#define RASTRUM_HAS_TEXEL_BLOCKS (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)

#if RASTRUM_HAS_TEXEL_BLOCKS
namespace rastrum::detail {

/// A shortcut to the texels of a level that is drawn at its own size, upright or upside down, as in
/// post-processing and sprites. Those of 4x4 pixels are then a few rows, in a known order.
class TexelBlock {
public:
    /// `x` and `y` are each lane's lower left texel.
    RASTRUM_INLINE TexelBlock(const MipLevel<float>& level, const IntLanes& x, const IntLanes& y)
        : stride_(level.width) {
        const int left = lane_zero(x);
        const int first_row = lane_zero(y);
        const int rise = InMemory(y)[lane_count - 1] - first_row;
        if (rise != 3 && rise != -3) return;

        const int bottom = lesser(first_row, first_row + rise);
        const IntLanes row = IntLanes::load((rise > 0 ? rows : reversed_rows).data());
        if ((left | bottom | (level.width - width - left) | (level.height - height - bottom)) < 0 ||
            any_nonzero(((x - IntLanes::load(columns.data())) ^ left) | ((y - row) ^ bottom))) {
            return;
        }
        holds_all_ = true;
        first_ = level.offset + first_row * stride_ + left;
        step_ = rise > 0 ? stride_ : -stride_;

        // Blocks are shaded a row at a time, and the processor does not foresee the step to the
        // next. Four blocks side by side share their cache lines, so each asks for one row.
        ahead_ = (8 + (left >> 2 & 3)) * step_;
    }

    /// Whether every lane's four texels are in it, and it is in the level.
    [[nodiscard]] RASTRUM_INLINE bool holds_all() const { return holds_all_; }

    [[nodiscard]] RASTRUM_INLINE FourTexels<IntLanes> words(const std::int32_t* plane) const {
        const std::int32_t* const first = plane + first_;
        // As an integer, since it may be outside the plane.
        __builtin_prefetch(
            std::bit_cast<const void*>(std::bit_cast<std::intptr_t>(first) + 4 * ahead_));
        const std::int32_t* const above = first + stride_;
        return {as_lanes(first, 0), as_lanes(first, 1), as_lanes(above, 0), as_lanes(above, 1)};
    }

private:
    /// Of what is loaded.
    static constexpr int width = 8;
    static constexpr int height = 5;

    /// Where each lane is in its block.
    using Table = LaneArray<std::int32_t>;
    alignas(64) static constexpr Table columns{0, 1, 0, 1, 2, 3, 2, 3, 0, 1, 0, 1, 2, 3, 2, 3};
    alignas(64) static constexpr Table rows{0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3};
    alignas(64) static constexpr Table reversed_rows{3, 3, 2, 2, 3, 3, 2, 2,
                                                     1, 1, 0, 0, 1, 1, 0, 0};

    /// Four rows, each from its word `skip` on.
    [[nodiscard]] RASTRUM_INLINE IntLanes as_lanes(const std::int32_t* first, int skip) const {
#if RASTRUM_HAS_WIDE_SHUFFLES
        return look_up_in(
            load_halves(first, first + step_), load_halves(first + 2 * step_, first + 3 * step_),
            IntLanes::load(rows.data()) * width + IntLanes::load(columns.data()) + skip);
#else
        const auto twice = [&](int row) RASTRUM_INLINE_LAMBDA {
            return _mm256_castsi256_pd(
                hn::LoadDup128(IntLanes::Tag{}, first + row * step_ + skip).raw);
        };
        // The left halves of two rows are a quad, and so are the right halves.
        const auto quads = [&](int row) RASTRUM_INLINE_LAMBDA {
            return IntLanes::Register{
                _mm256_castpd_si256(_mm256_shuffle_pd(twice(row), twice(row + 1), 0b1100))};
        };
        return IntLanes{quads(0), quads(2)};
#endif
    }

    std::ptrdiff_t stride_;
    std::ptrdiff_t first_ = 0;
    std::ptrdiff_t step_ = 0;  ///< from one row of pixels to the next
    std::ptrdiff_t ahead_ = 0;
    bool holds_all_ = false;
};

}  // namespace rastrum::detail
#endif
