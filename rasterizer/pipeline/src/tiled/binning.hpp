#pragma once

#include <cstdint>
#include <vector>

#include "tiled/bins.hpp"
#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// Sorts a batch's primitives by the tiles that they touch, keeping their order in each.
class Binner {
public:
    void begin(const PendingDraw& draw, const TileGrid& grid, Bins& bins);

    /// `tiles` is within the grid, and not empty.
    RASTRUM_INLINE void add(const BinnedPrimitive& primitive, const Box& tiles) {
        bins_->primitives.push_back(primitive);
        const std::uint32_t first = next_member_ + tiles.bottom * columns_ + tiles.left;
        next_member_ += 1U << member_shift;
        const int right = tiles.right - tiles.left;
        const int up = tiles.top - tiles.bottom;
        if ((right | up) > 1) return add_large(primitive, tiles, first);

        // Up to four, without a branch: which small primitives cross a border is not predictable.
        std::uint32_t* const next = memberships_.make_room(4);
        const std::uint32_t above = first + columns_;
        next[0] = first;
        next[1] = first + 1;
        next[1 + right] = above;
        next[2 + right] = above + 1;
        memberships_.keep((1 + right) << up);
    }

    /// Appends one Bin for each tile touched.
    void finish();

private:
    /// A membership is `member << member_shift | tile`.
    static constexpr int member_shift = 16;
    static_assert(limits::image_size / tile_size <= 1 << member_shift / 2);

    void add_large(const BinnedPrimitive& primitive, const Box& tiles, std::uint32_t first);

    const PendingDraw* draw_ = nullptr;
    Bins* bins_ = nullptr;
    std::uint32_t columns_ = 0;
    std::uint32_t first_primitive_ = 0;
    std::uint32_t next_member_ = 0;  ///< shifted
    Scratch<std::uint32_t> memberships_;
    Scratch<std::uint32_t> touched_;
    std::vector<std::uint32_t> per_tile_;  ///< zero for every tile not in touched_
};

}  // namespace rastrum::detail::tiled
