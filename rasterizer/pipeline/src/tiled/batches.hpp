#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>

#include "tiled/pending_draw.hpp"

namespace rastrum::detail::tiled {

/// What one thread takes through the geometry step at a time: a run of a draw's primitives, in one
/// instance or, if the draw is small, in several.
struct Batch {
    const PendingDraw* draw;
    std::size_t first_primitive;
    int primitive_count;
    int first_instance;
    int instance_count;
};

/// Cuts the pending draws into batches, in order.
class BatchCutter {
public:
    /// Clipping makes at most 14 pieces of each, and all must be numbered in 16 bits.
    static constexpr std::size_t largest_batch = 4096;
    static constexpr std::size_t smallest_batch = 1024;

    BatchCutter(std::span<const PendingDraw> draws, int threads, int tiles)
        : draws_(draws), threads_(threads), tiles_(tiles) {}

    [[nodiscard]] bool done() const { return draws_.empty(); }
    /// Of the draw that the next batch is from.
    [[nodiscard]] std::size_t place() const { return draws_.front().place; }

    Batch next() {
        const PendingDraw& draw = draws_.front();
        const std::size_t size = batch_size(draw);
        const std::size_t primitives = std::min(size, draw.primitives - primitive_);
        const auto instances = static_cast<int>(
            std::clamp<std::size_t>(size / draw.primitives, 1, draw.state.instances - instance_));
        const Batch batch{&draw, primitive_, static_cast<int>(primitives), instance_, instances};

        primitive_ += primitives;
        if (primitive_ == draw.primitives) {
            primitive_ = 0;
            instance_ += instances;
        }
        if (instance_ == draw.state.instances) {
            instance_ = 0;
            draws_ = draws_.subspan(1);
        }
        return batch;
    }

private:
    /// Large, since vertices on the border between two batches are shaded twice; but small enough
    /// to share out, and to stay within a few megabytes whatever it covers and carries.
    [[nodiscard]] std::size_t batch_size(const PendingDraw& draw) const {
        const std::size_t all = draw.primitives * draw.state.instances;
        const std::size_t shared_out = std::max(all / (4 * threads_), smallest_batch);
        return std::min({shared_out, largest_batch, (std::size_t{4} << 20) / tiles_,
                         (std::size_t{1} << 17) / draw.record_words()});
    }

    std::span<const PendingDraw> draws_;
    int threads_;
    int tiles_;
    std::size_t primitive_ = 0;
    int instance_ = 0;
};

}  // namespace rastrum::detail::tiled
