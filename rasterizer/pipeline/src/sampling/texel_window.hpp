#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"

#if RASTRUM_HAS_WIDE_SHUFFLES
namespace rastrum::detail {

/// A shortcut to the texels of a level that is drawn at half its size or more, at any angle. Those
/// of 4x4 pixels then lie in a window of 8x8, which is four registers. Loading its rows and
/// shuffling them beats loading for each lane.
class TexelWindow {
public:
    /// `x` and `y` are each lane's lower left texel.
    RASTRUM_INLINE TexelWindow(const MipLevel<float>& level, const IntLanes& x, const IntLanes& y)
        : stride_(level.width) {
        const int left = start(x);
        const int bottom = start(y);
        first_ = level.offset + bottom * stride_ + left;
        column_ = x - left;
        row_ = y - bottom;
        holds_all_ =
            (left | bottom | (level.width - size - left) | (level.height - size - bottom)) >= 0 &&
            !any_negative(column_ | row_ | (size - 2 - greater(column_, row_)));
    }

    /// Whether every lane's four texels are in it, and it is in the level.
    [[nodiscard]] RASTRUM_INLINE bool holds_all() const { return holds_all_; }

    /// Each lane needs one even row and one odd, so each kind is a table of its own.
    [[nodiscard]] RASTRUM_INLINE FourTexels<IntLanes> words(const std::int32_t* plane) const {
        const auto pairs = [&](int parity) RASTRUM_INLINE_LAMBDA {
            const std::int32_t* const first = plane + first_ + parity * stride_;
            const IntLanes low = load_halves(first, first + 2 * stride_);
            const IntLanes high = load_halves(first + 4 * stride_, first + 6 * stride_);
            const IntLanes index = ((row_ + (1 - parity)) & 6) << 2 | column_;
            return std::array{look_up_in(low, high, index), look_up_in(low, high, index + 1)};
        };
        auto even = pairs(0);
        auto odd = pairs(1);
        const LaneMask from_even = (row_ & 1) == 0;
        return {choose(from_even, even[0], odd[0]), choose(from_even, even[1], odd[1]),
                choose(from_even, odd[0], even[0]), choose(from_even, odd[1], even[1])};
    }

private:
    static constexpr int size = 8;

    /// The first and last lanes are opposite corners of a block.
    static RASTRUM_INLINE int start(const IntLanes& texels) {
        const InMemory lanes(texels);
        const int middle = (lanes[0] + lanes[lane_count - 1]) >> 1;
        return middle - (size / 2 - 1);
    }

    std::ptrdiff_t stride_;
    std::ptrdiff_t first_;
    IntLanes column_;
    IntLanes row_;
    bool holds_all_ = false;
};

}  // namespace rastrum::detail
#endif
