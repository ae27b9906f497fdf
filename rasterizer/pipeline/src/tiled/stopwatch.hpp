#pragma once

#include <chrono>

#include "rastrum/profile.hpp"

namespace rastrum::detail::tiled {

/// One thread's share of a Profile. It reads the clock only while a profile is being taken.
struct Stopwatch {
    using Clock = std::chrono::steady_clock;

    Profile profile;
    bool running = false;
    Clock::time_point last;

    void start() {
        if (running) last = Clock::now();
    }

    /// Books the time since the last call to a stage.
    void lap(double Profile::*stage) {
        if (!running) return;
        const Clock::time_point now = Clock::now();
        profile.*stage += std::chrono::duration<double>(now - last).count();
        last = now;
    }
};

}  // namespace rastrum::detail::tiled
