#include "tiled/scheduler.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "tiled/plane_region.hpp"

namespace rastrum::detail::tiled {

namespace {

/// What a batch costs besides its primitives, as a number of primitives.
constexpr std::size_t batch_overhead = 32;

std::size_t weight_of(const Batch& batch) {
    return batch_overhead + std::size_t{1} * batch.primitive_count * batch.instance_count;
}

bool is_geometry_worth_sharing(std::span<const PendingDraw> draws) {
    std::size_t weight = 0;
    for (const PendingDraw& draw : draws) {
        weight += batch_overhead + draw.primitives * draw.state.instances;
        if (weight > 2 * BatchCutter::smallest_batch) return true;
    }
    return false;
}

}  // namespace

void Scheduler::run(const RenderTarget& target, std::span<const PendingClear> clears,
                    std::span<const PendingDraw> draws) {
    target_ = &target;
    grid_ = {target.width, target.height};
    BatchCutter cutter(draws, threads(), grid_.count());
    cutter_ = &cutter;
    failures_.take();

    do {
        batches_.clear();
        for (const std::unique_ptr<Worker>& own : workers_) {
            if (own) own->geometry.bins().clear();
        }
        pool_.run([this](int index) { bin_batches(worker(index)); },
                  is_geometry_worth_sharing(draws));

        const auto later = std::ranges::partition_point(clears, [&](const PendingClear& clear) {
            return cutter.done() || clear.place <= cutter.place();
        });
        clears_ = {clears.begin(), later};
        clears = {later, clears.end()};

        list_bins_by_tile();
        list_busy_tiles();
        pool_.run([this](int index) { draw_tiles(index); }, are_tiles_worth_sharing());
    } while (!cutter.done());

    if (const std::exception_ptr thrown = failures_.take()) std::rethrow_exception(thrown);
}

Scheduler::Worker& Scheduler::worker(int index) {
    if (!workers_[index]) workers_[index] = std::make_unique<Worker>(failures_);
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
        // Small batches are taken several at a time, so that threads do not queue for the lock.
        std::array<Batch, BatchCutter::smallest_batch / batch_overhead> taken;
        std::size_t count = 0;
        for (std::size_t weight = 0; weight < BatchCutter::smallest_batch && !cutter_->done();) {
            taken[count] = cutter_->next();
            weight += weight_of(taken[count++]);
        }
        const std::size_t place = batches_.size();
        batches_.push_back({&bins, bins.bins.size(), 0});
        const bool is_last = cutter_->done();

        lock.unlock();
        for (const Batch& batch : std::span(taken).first(count)) bin_batch(own, batch);
        if (!is_last) pool_.share_if_slow();
        lock.lock();
        batches_[place].end_bin = bins.bins.size();
    }
}

void Scheduler::bin_batch(Worker& own, const Batch& batch) {
    try {
        if (!failures_.has(*batch.draw)) own.geometry.process(batch, grid_);
    } catch (...) {
        failures_.note(*batch.draw);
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

void Scheduler::list_busy_tiles() {
    Box cleared{grid_.width, grid_.height, -1, -1};
    for (const PendingClear& clear : clears_) {
        cleared = {std::min(cleared.left, clear.pixels.left),
                   std::min(cleared.bottom, clear.pixels.bottom),
                   std::max(cleared.right, clear.pixels.right),
                   std::max(cleared.top, clear.pixels.top)};
    }
    const Box cleared_tiles = tiles_under(cleared);
    const int columns = grid_.columns();
    busy_tiles_.clear();
    std::uint32_t end = 0;
    for (int row = 0, tile = 0; row < grid_.rows(); ++row) {
        for (int column = 0; column < columns; ++column, ++tile) {
            const bool has_bins = std::exchange(end, tile_ends_[tile]) != tile_ends_[tile];
            if (has_bins || cleared_tiles.contains(column, row)) busy_tiles_.push_back(tile);
        }
    }
    shares_.reset(static_cast<int>(busy_tiles_.size()));
}

/// Handing over less than about 10 microseconds of work takes longer than doing it.
bool Scheduler::are_tiles_worth_sharing() const {
    constexpr std::size_t many_tiles = 16;
    constexpr float many_pixels = 2 * tile_size * tile_size;
    float pixels = 0;
    for (const std::unique_ptr<Worker>& own : workers_) {
        pixels += own ? own->geometry.bins().boxed_pixels : 0;
    }
    return busy_tiles_.size() >= (pixels >= many_pixels ? 2 : many_tiles);
}

void Scheduler::draw_tiles(int thread) {
    Worker& own = worker(thread);
    int finished = 0;
    for (std::size_t drawn = 1; !pool_.failed(); ++drawn) {
        const std::optional<int> taken = shares_.take(thread, finished);
        if (!taken) break;
        const int tile = busy_tiles_[*taken];
        own.tiles.process(*target_, grid_.pixels_of(tile), clears_,
                          {references_.data() + (tile == 0 ? 0 : tile_ends_[tile - 1]),
                           references_.data() + tile_ends_[tile]});
        if (drawn + 1 < busy_tiles_.size()) pool_.share_if_slow();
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
