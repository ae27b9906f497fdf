#include "tiled/scheduler.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "tiled/plane_region.hpp"

namespace rastrum::detail::tiled {

void Scheduler::run(const RenderTarget& target, std::span<const Clear> clears,
                    std::span<PendingDraw> draws) {
    target_ = &target;
    grid_ = {target.width, target.height};
    clears_ = clears;
    BatchCutter cutter(draws, threads(), grid_.count());
    cutter_ = &cutter;

    std::size_t primitives = 0;
    for (const PendingDraw& draw : draws) primitives += draw.primitives * draw.state.instances;
    const bool worth_sharing = primitives > BatchCutter::smallest_batch;

    do {
        batches_.clear();
        for (const std::unique_ptr<Worker>& own : workers_) {
            if (own) own->geometry.bins().clear();
        }
        pool_.run([this](int index) { bin_batches(worker(index)); }, worth_sharing);

        list_bins_by_tile();
        next_tile_ = 0;
        pool_.run([this](int index) { draw_tiles(worker(index)); }, grid_.count() > 1);
        clears_ = {};
    } while (!cutter.done());
}

Scheduler::Worker& Scheduler::worker(int index) {
    if (!workers_[index]) workers_[index] = std::make_unique<Worker>();
    Worker& own = *workers_[index];
    own.stopwatch.running = profiling_;
    own.stopwatch.start();
    return own;
}

void Scheduler::bin_batches(Worker& own) {
    Bins& bins = own.geometry.bins();
    std::unique_lock lock(batch_mutex_);
    // Batches that bin nothing still take an entry each.
    const auto has_room = [&] {
        return bins.bytes() + batches_.bytes() < memory_budget / threads();
    };
    while (!cutter_->done() && has_room() && !pool_.failed()) {
        const Batch batch = cutter_->next();
        const std::size_t place = batches_.size();
        batches_.push_back({&bins, bins.bins.size(), 0});

        lock.unlock();
        own.geometry.process(batch, grid_);
        lock.lock();
        batches_[place].end_bin = bins.bins.size();
    }
}

/// A counting sort, which keeps the batches in order.
void Scheduler::list_bins_by_tile() {
    const auto for_each_bin = [&](const auto& visit) {
        for (const BinnedBatch& batch : batches_) {
            for (std::size_t i = batch.first_bin; i < batch.end_bin; ++i) {
                visit(batch.owner, batch.owner->bins[i]);
            }
        }
    };
    tile_ends_.assign(grid_.count() + 1, 0);
    for_each_bin([&](const Bins* /*owner*/, const Bin& bin) { ++tile_ends_[bin.tile + 1]; });
    std::partial_sum(tile_ends_.begin(), tile_ends_.end(), tile_ends_.begin());
    references_.reset(tile_ends_.back());
    for_each_bin([&](const Bins* owner, const Bin& bin) {
        references_[tile_ends_[bin.tile]++] = {owner, &bin};
    });

    std::size_t memory = 0;
    for (const std::unique_ptr<Worker>& own : workers_) {
        memory += own ? own->geometry.bins().bytes() : 0;
    }
    most_memory_ = std::max(most_memory_, memory);
}

void Scheduler::draw_tiles(Worker& own) {
    while (!pool_.failed()) {
        // Neighbors go to one thread, which lets the processor prefetch along the rows. Toward the
        // end the shares shrink, so that all threads finish together.
        const int share = std::clamp((grid_.count() - next_tile_) / (8 * threads()), 1, 8);
        const int first = next_tile_.fetch_add(share);
        if (first >= grid_.count()) break;
        for (int tile = first; tile < std::min(first + share, grid_.count()); ++tile) {
            const std::span<const BinReference> bins(
                references_.data() + (tile == 0 ? 0 : tile_ends_[tile - 1]),
                references_.data() + tile_ends_[tile]);
            if (bins.empty() && clears_.empty()) continue;
            own.tiles.process(*target_, grid_.pixels_of(tile), clears_, bins);
        }
    }
    finish_streaming();
}

void Scheduler::start_profile() {
    profiling_ = true;
    most_memory_ = 0;
    for (const std::unique_ptr<Worker>& own : workers_) {
        if (own) own->stopwatch.profile = {};
    }
}

Profile Scheduler::stop_profile() {
    Profile sum;
    if (!std::exchange(profiling_, false)) return sum;
    sum.working_memory = most_memory_;
    for (const std::unique_ptr<Worker>& own : workers_) {
        if (!own) continue;
        const Profile& part = own->stopwatch.profile;
        sum.vertices += part.vertices;
        sum.binning += part.binning;
        sum.rasterization += part.rasterization;
        sum.fragments += part.fragments;
        sum.tile_transfer += part.tile_transfer;
        sum.shaded_lanes += part.shaded_lanes;
        sum.useful_lanes += part.useful_lanes;
    }
    return sum;
}

}  // namespace rastrum::detail::tiled
