#pragma once

#include "tiled/block_list.hpp"
#include "tiled/tile_outlines.hpp"

namespace rastrum::detail::tiled {

/// Walks up a large primitive's box, judging a whole row of blocks at once by their corners. A set
/// of blocks has one bit a column, and no gaps, because the primitive is convex.
template <int EdgeCount, int Samples> class BlockRows {
public:
    RASTRUM_INLINE BlockRows(const TileOutlines<EdgeCount, Samples>& outlines,
                             const BlockBoxes& boxes, unsigned primitive)
        : first_(boxes.first[primitive] & -blocks_across),
          row_(first_ % tile_blocks / blocks_across),
          end_row_(row_ + boxes.height[primitive]),
          columns_(((1U << boxes.width[primitive]) - 1) << (boxes.first[primitive] - first_)) {
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) start_edge(i, outlines.edges[i], primitive);
        for (const TileBoxes& each : outlines.boxes) {
            const std::int32_t low = each.low[primitive];
            const std::int32_t high = each.high[primitive];
            whole_ = intersection(
                whole_, {(x_of(low) + last) / block_size, (y_of(low) + last) / block_size,
                         (x_of(high) + 1) / block_size - 1, (y_of(high) + 1) / block_size - 1});
        }
    }

    [[nodiscard]] bool done() const { return row_ == end_row_; }
    RASTRUM_INLINE void advance() {
        ++row_;
        first_ += blocks_across;
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) at_best_[i] += per_row_[i];
    }

    /// The entry of the row's first block.
    [[nodiscard]] std::int32_t first() const { return first_; }

    /// The blocks whose best corner is within every edge.
    [[nodiscard]] RASTRUM_INLINE unsigned touched() const {
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) signs |= at_best_[i];
        return columns_ & ~mask_bits(signs < 0);
    }

    /// The blocks of which every sample is covered.
    [[nodiscard]] RASTRUM_INLINE unsigned inside() const {
        IntLanes signs = 0;
#pragma GCC unroll 4
        for (int i = 0; i < EdgeCount; ++i) signs |= at_best_[i] - best_to_worst_[i];
        const unsigned columns = ((1U << (whole_.right + 1)) - 1) & (~0U << whole_.left);
        return row_ >= whole_.bottom && row_ <= whole_.top ? columns & ~mask_bits(signs < 0) : 0;
    }

private:
    static constexpr int last = block_size - 1;

    RASTRUM_INLINE void start_edge(int i, const TileEdges<Samples>& edge, unsigned primitive) {
        const std::int32_t per_x = edge.per_x[primitive];
        const std::int32_t per_y = edge.per_y[primitive];
        std::int32_t best = edge.at_first_pixel[0][primitive];
        std::int32_t worst = best;
        for (const PerPrimitive& sample : edge.at_first_pixel) {
            best = greater(best, sample[primitive]);
            worst = lesser(worst, sample[primitive]);
        }
        best += last * (greater(per_x, 0) + greater(per_y, 0));
        worst += last * (lesser(per_x, 0) + lesser(per_y, 0));
        per_row_[i] = block_size * per_y;
        best_to_worst_[i] = best - worst;
        at_best_[i] = lane_numbers() * (block_size * per_x) + (best + per_row_[i] * row_);
    }

    std::int32_t first_;
    int row_;
    int end_row_;
    unsigned columns_;
    Box whole_{0, 0, blocks_across - 1, blocks_across - 1};  ///< the blocks wholly within the box
    std::array<IntLanes, EdgeCount> at_best_;
    std::array<std::int32_t, EdgeCount> per_row_;
    std::array<std::int32_t, EdgeCount> best_to_worst_;
};

}  // namespace rastrum::detail::tiled
