#include "tiled/binning.hpp"

#include <utility>

namespace rastrum::detail::tiled {

void Binner::begin(const PendingDraw& draw, const TileGrid& grid, Bins& bins) {
    draw_ = &draw;
    bins_ = &bins;
    columns_ = grid.columns();
    first_primitive_ = static_cast<std::uint32_t>(bins.primitives.size());
    tile_boxes_.clear();
    // Here rather than after use, in case the last batch ended in an exception.
    for (const std::uint32_t tile : touched_) per_tile_[tile] = 0;
    touched_.clear();
    if (std::ssize(per_tile_) < grid.count()) per_tile_.resize(grid.count());
}

template <class Visit> RASTRUM_INLINE void Binner::for_each_membership(const Visit& visit) const {
    const int columns = columns_;
    std::uint16_t member = 0;
    for (const Box tiles : tile_boxes_) {
        // Most primitives touch only this first tile.
        visit(tiles.bottom * columns + tiles.left, member);
        if (((tiles.left ^ tiles.right) | (tiles.bottom ^ tiles.top)) != 0) {
            for (int row = tiles.bottom; row <= tiles.top; ++row) {
                for (int column = tiles.left + (row == tiles.bottom ? 1 : 0); column <= tiles.right;
                     ++column) {
                    visit(row * columns + column, member);
                }
            }
        }
        ++member;
    }
}

/// A counting sort.
void Binner::finish() {
    std::uint32_t* const per_tile = per_tile_.data();
    for_each_membership([&](int tile, std::uint16_t /*member*/) {
        if (per_tile[tile] == 0) touched_.push_back(tile);
        ++per_tile[tile];
    });

    // Each tile's count becomes the place of its next member.
    for (const std::uint32_t tile : touched_) {
        const auto first_member = static_cast<std::uint32_t>(bins_->members.size());
        const std::uint32_t count = std::exchange(per_tile[tile], first_member);
        bins_->members.extend(count);
        bins_->bins.push_back({draw_, tile, first_primitive_, first_member, count});
    }

    std::uint16_t* const members = bins_->members.data();
    for_each_membership(
        [&](int tile, std::uint16_t member) { members[per_tile[tile]++] = member; });
}

}  // namespace rastrum::detail::tiled
