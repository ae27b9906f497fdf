#pragma once

#include <atomic>
#include <chrono>
#include <concepts>
#include <condition_variable>
#include <mutex>
#include <thread>

#include <hwy/cache_control.h>

namespace rastrum::detail::tiled {

/// Where threads wait for something that another does without a lock. The steps of a frame follow
/// each other sooner than a sleeping thread wakes, so they look for a while before they sleep.
class WaitingRoom {
public:
    void wait(const std::predicate auto& ready) {
        using Clock = std::chrono::steady_clock;
        constexpr int quick_looks = 64;
        for (int look = 0; look < quick_looks; ++look, hwy::Pause()) {
            if (ready()) return;
        }
        const auto until = Clock::now() + std::chrono::microseconds(200);
        for (; Clock::now() < until; std::this_thread::yield()) {
            if (ready()) return;
        }
        std::unique_lock lock(mutex_);
        ++sleepers_;
        woken_.wait(lock, ready);
        --sleepers_;
    }

    /// After what they wait for has happened.
    void wake() {
        if (sleepers_ == 0) return;
        { const std::lock_guard lock(mutex_); }
        woken_.notify_all();
    }

private:
    std::mutex mutex_;
    std::condition_variable woken_;
    std::atomic<int> sleepers_{0};
};

}  // namespace rastrum::detail::tiled
