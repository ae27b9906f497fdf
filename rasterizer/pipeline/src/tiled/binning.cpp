#include "tiled/binning.hpp"

#include <utility>

#include "stages/setup.hpp"

namespace rastrum::detail::tiled {
namespace {

constexpr std::int64_t tile_subpixels = tile_size * subpixels;

/// At the corner of a tile that lies furthest inside.
std::int64_t at_best_corner(const Edge& edge, int column, int row) {
    return edge.at((column + (edge.per_x > 0 ? 1 : 0)) * tile_subpixels,
                   (row + (edge.per_y > 0 ? 1 : 0)) * tile_subpixels);
}

}  // namespace

void Binner::begin(const PendingDraw& draw, const TileGrid& grid, Bins& bins) {
    draw_ = &draw;
    bins_ = &bins;
    columns_ = grid.columns();
    first_primitive_ = static_cast<std::uint32_t>(bins.primitives.size());
    next_member_ = 0;
    memberships_.clear();
    // Here rather than after use, in case the last batch ended in an exception.
    for (const std::uint32_t tile : touched_) per_tile_[tile] = 0;
    touched_.clear();
    if (std::ssize(per_tile_) < grid.count()) per_tile_.resize(grid.count());
}

/// A long, thin primitive misses most of the tiles in its box.
void Binner::add_large(const BinnedPrimitive& primitive, const Box& tiles, std::uint32_t first) {
    const auto corner = [&](int k) {
        return window_vertex(&bins_->vertices[primitive.records[k]]);
    };
    const Outline outline = outline_of<float>(
        *draw_, draw_->kind, {{corner(0), corner(1), corner(2)}, primitive.area_or_side});
    const int width = tiles.right - tiles.left + 1;
    std::uint32_t* const next = memberships_.make_room(width * (tiles.top - tiles.bottom + 1));
    std::size_t count = 0;
    for (int row = tiles.bottom; row <= tiles.top; ++row, first += columns_) {
        std::array<std::int64_t, 4> values{};
        std::array<std::int64_t, 4> steps{};
        for (int i = 0; i < outline.edge_count; ++i) {
            values[i] = at_best_corner(outline.edges[i], tiles.left, row);
            steps[i] = outline.edges[i].per_x * tile_subpixels;
        }
        for (int column = 0; column < width; ++column) {
            next[count] = first + column;
            count += (values[0] | values[1] | values[2] | values[3]) >= 0 ? 1 : 0;
            for (int i = 0; i < 4; ++i) values[i] += steps[i];
        }
    }
    memberships_.keep(count);
}

/// A counting sort.
void Binner::finish() {
    const auto tile_of = [](std::uint32_t membership) { return membership % (1U << member_shift); };
    std::uint32_t* const per_tile = per_tile_.data();
    for (const std::uint32_t membership : memberships_) {
        if (per_tile[tile_of(membership)]++ == 0) touched_.push_back(tile_of(membership));
    }

    // Each tile's count becomes the place of its next member.
    auto first_member = static_cast<std::uint32_t>(bins_->members.size());
    bins_->members.extend(memberships_.size());
    for (const std::uint32_t tile : touched_) {
        const std::uint32_t count = std::exchange(per_tile[tile], first_member);
        bins_->bins.push_back({draw_, tile, first_primitive_, first_member, count});
        first_member += count;
    }

    std::uint16_t* const members = bins_->members.data();
    for (const std::uint32_t membership : memberships_) {
        members[per_tile[tile_of(membership)]++] =
            static_cast<std::uint16_t>(membership >> member_shift);
    }
}

}  // namespace rastrum::detail::tiled
