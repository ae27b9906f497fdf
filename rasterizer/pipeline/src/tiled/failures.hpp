#pragma once

#include <array>
#include <atomic>
#include <exception>
#include <mutex>
#include <utility>

#include "tiled/pending_draw.hpp"

namespace rastrum::detail::tiled {

/// More than these are flushed, so that recording takes a bounded amount of memory.
inline constexpr std::size_t most_pending_draws = 4096;

/// The draws of a pass whose shaders have thrown. What is left of those is skipped, and all other
/// draws go on.
class Failures {
public:
    /// In a handler, on any thread.
    void note(const PendingDraw& draw) {
        const std::lock_guard lock(mutex_);
        failed_[draw.place] = true;
        if (exception_ && place_ <= draw.place) return;
        exception_ = std::current_exception();
        place_ = draw.place;
    }

    [[nodiscard]] bool has(const PendingDraw& draw) const {
        return failed_[draw.place].load(std::memory_order_relaxed);
    }

    /// Forgets them all, and gives the exception of the earliest draw, if any.
    std::exception_ptr take() {
        if (!exception_) return nullptr;
        for (std::atomic<bool>& failed : failed_) failed = false;
        return std::exchange(exception_, nullptr);
    }

private:
    std::array<std::atomic<bool>, most_pending_draws> failed_{};
    std::mutex mutex_;
    std::exception_ptr exception_;
    std::size_t place_ = 0;
};

}  // namespace rastrum::detail::tiled
