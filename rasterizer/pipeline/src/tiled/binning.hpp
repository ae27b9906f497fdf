#pragma once

#include <cstdint>
#include <vector>

#include "tiled/bins.hpp"
#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// Sorts a batch's primitives by the tiles that their boxes touch, keeping their order in each.
class Binner {
public:
    void begin(const PendingDraw& draw, const TileGrid& grid, Bins& bins);

    /// `pixels` is within the target, and not empty.
    RASTRUM_INLINE void add(const BinnedPrimitive& primitive, const Box& pixels) {
        bins_->primitives.push_back(primitive);
        tile_boxes_.push_back({pixels.left >> tile_bits, pixels.bottom >> tile_bits,
                               pixels.right >> tile_bits, pixels.top >> tile_bits});
    }

    /// Appends one Bin for each tile touched.
    void finish();

private:
    template <class Visit> void for_each_membership(const Visit& visit) const;

    const PendingDraw* draw_ = nullptr;
    Bins* bins_ = nullptr;
    int columns_ = 0;
    std::uint32_t first_primitive_ = 0;
    Scratch<Box> tile_boxes_;
    Scratch<std::uint32_t> touched_;
    std::vector<std::uint32_t> per_tile_;  ///< zero for every tile not in touched_
};

}  // namespace rastrum::detail::tiled
