#pragma once

#include <algorithm>
#include <atomic>
#include <optional>
#include <vector>

namespace rastrum::detail::tiled {

/// Deals out the numbers up to a count. Each thread starts on a share of its own, and then helps
/// with the others'. So it mostly gets neighbors, which lets the processor prefetch along the rows,
/// and the same ones in every pass, which may still be in its cache.
class TileShares {
public:
    explicit TileShares(int threads) : shares_(threads) {}

    void reset(int count) {
        used_ = std::clamp(count, 1, static_cast<int>(shares_.size()));
        for (int i = 0; i < used_; ++i) {
            shares_[i].next.store(count * i / used_, std::memory_order_relaxed);
            shares_[i].end = count * (i + 1) / used_;
        }
    }

    /// `finished` starts at 0, and counts the shares in which this thread has found no more.
    std::optional<int> take(int thread, int& finished) {
        for (; finished < used_; ++finished) {
            Share& share = shares_[(thread + finished) % used_];
            const int taken = share.next.fetch_add(1, std::memory_order_relaxed);
            if (taken < share.end) return taken;
        }
        return std::nullopt;
    }

private:
    struct alignas(64) Share {
        std::atomic<int> next{0};
        int end = 0;
    };

    std::vector<Share> shares_;
    int used_ = 0;
};

}  // namespace rastrum::detail::tiled
