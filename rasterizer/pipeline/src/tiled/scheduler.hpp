#pragma once

#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "tiled/geometry.hpp"
#include "tiled/thread_pool.hpp"
#include "tiled/tile_shares.hpp"
#include "tiled/tile_worker.hpp"

namespace rastrum::detail::tiled {

/// Runs a target's pending clears and draws on all threads, in two steps: batches into bins, then
/// bins into tiles. When the bins reach their memory budget the tiles are drawn, and binning goes
/// on.
class Scheduler {
public:
    /// In bytes, for all threads together. Each thread may go over by one batch.
    static constexpr std::size_t memory_budget = std::size_t{32} << 20;

    explicit Scheduler(int threads) : workers_(threads), shares_(threads), pool_(threads) {}

    /// If shaders throw, the other draws are completed, and then the earliest exception goes on.
    void run(const RenderTarget& target, std::span<const PendingClear> clears,
             std::span<const PendingDraw> draws);

    [[nodiscard]] int threads() const { return static_cast<int>(workers_.size()); }
    void start_profile();
    Profile stop_profile();

private:
    /// One thread's own memory.
    struct Worker {
        explicit Worker(Failures& failures) : geometry(stopwatch), tiles(stopwatch, failures) {}
        Stopwatch stopwatch;
        GeometryWorker geometry;
        TileWorker tiles;
    };

    /// Where the bins of a run of batches are.
    struct BinnedBatch {
        const Bins* owner;
        std::size_t first_bin;
        std::size_t end_bin;
    };

    Worker& worker(int index);
    void bin_batches(Worker& own);
    void bin_batch(Worker& own, const Batch& batch);
    void list_bins_by_tile();
    void list_busy_tiles();
    [[nodiscard]] bool are_tiles_worth_sharing() const;
    void draw_tiles(int thread);

    Failures failures_;
    std::vector<std::unique_ptr<Worker>> workers_;
    bool profiling_ = false;
    std::size_t most_memory_ = 0;

    const RenderTarget* target_ = nullptr;
    TileGrid grid_;
    std::span<const PendingClear> clears_;  ///< among the batches that have been binned

    std::mutex batch_mutex_;
    BatchCutter* cutter_ = nullptr;
    Scratch<BinnedBatch> batches_;

    Scratch<BinReference> references_;      ///< sorted by tile, then by submission
    std::vector<std::uint32_t> tile_ends_;  ///< of each tile's references
    Scratch<int> busy_tiles_;               ///< those with bins or clears
    TileShares shares_;

    ThreadPool pool_;
};

}  // namespace rastrum::detail::tiled
