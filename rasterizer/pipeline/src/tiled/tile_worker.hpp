#pragma once

#include <span>

#include "tiled/bins.hpp"
#include "tiled/covered_blocks.hpp"
#include "tiled/failures.hpp"
#include "tiled/fragment_worker.hpp"
#include "tiled/stopwatch.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// The second step of a flush, on one thread: everything that happens to one tile.
class TileWorker {
public:
    TileWorker(Stopwatch& stopwatch, Failures& failures)
        : stopwatch_(stopwatch), failures_(failures), fragments_(tile_, covered_, stopwatch) {}

    /// Both lists are in the order of submission.
    void process(const RenderTarget& target, const Box& pixels,
                 std::span<const PendingClear> clears, std::span<const BinReference> bins);

private:
    void draw_bins(std::span<const PendingClear> clears, std::span<const BinReference> bins);
    void draw_bin(const BinReference& reference);
    void shade_covered();

    Stopwatch& stopwatch_;
    Failures& failures_;
    TileBuffer tile_;
    CoveredBlocks covered_;
    FragmentWorker fragments_;
    const PendingDraw* shading_ = nullptr;
};

}  // namespace rastrum::detail::tiled
