#pragma once

#include "sampling/texel_readers.hpp"
#include "simd/transpose.hpp"

namespace rastrum::detail {

/// The texels in any two rows and the two columns that wrapping gives.
template <Computed T> struct WrappedTexels {
    Int<T> lower;  ///< the index of the row's first texel
    Int<T> upper;
    Int<T> left;
    Int<T> right;

    [[nodiscard]] RASTRUM_INLINE FourTexels<Int<T>> words(const std::int32_t* plane) const {
        auto [lower_left, lower_right] = in_row(plane, lower);
        auto [upper_left, upper_right] = in_row(plane, upper);
        return {lower_left, lower_right, upper_left, upper_right};
    }

    [[nodiscard]] std::array<std::int32_t, 2> in_row(const std::int32_t* plane,
                                                     std::int32_t row) const {
        return {plane[row + left], plane[row + right]};
    }

    /// Clamped, the columns may be the same, and mirrored they may be reversed. Only where a
    /// texture repeats are they not neighbors. A plane has a spare word after its last texel.
    [[nodiscard]] RASTRUM_INLINE TwoWords in_row(const std::int32_t* plane,
                                                 const IntLanes& row) const {
        TwoWords pair = gather_pairs(plane, InMemory(row + lesser(left, right)));
        return {anywhere(left > right + 1) ? gather(plane, row + left)
                                           : choose(left > right, pair[1], pair[0]),
                choose(right > left, pair[1], pair[0])};
    }
};

}  // namespace rastrum::detail
