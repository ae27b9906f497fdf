#pragma once

#include <span>

#include "tiled/bins.hpp"
#include "tiled/covered_blocks.hpp"
#include "tiled/fragment_queue.hpp"
#include "tiled/stopwatch.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// The second step of a flush, on one thread: everything that happens to one tile.
class TileWorker {
public:
    explicit TileWorker(Stopwatch& stopwatch)
        : stopwatch_(stopwatch), queue_(tile_, covered_, stopwatch) {}

    /// The clears come before the bins, which are in the order of submission.
    void process(const RenderTarget& target, const Box& pixels, std::span<const Clear> clears,
                 std::span<const BinReference> bins);

private:
    void shade_covered();

    Stopwatch& stopwatch_;
    TileBuffer tile_;
    CoveredBlocks covered_;
    FragmentQueue queue_;
};

}  // namespace rastrum::detail::tiled
