#pragma once

#include <cmath>

/// Fixed-step animation. Game logic advances in whole ticks, so a picture depends on the time and
/// the input so far, and never on the frame rate.
namespace rastrum::kit {

using Tick = int;

inline constexpr double tick_seconds = 0.03;

/// How many whole steps fit in a time. The nanosecond makes up for 2.7 / 0.09 being less than 30
/// in binary.
[[nodiscard]] inline int steps_in(double seconds, double step) {
    return static_cast<int>(std::floor((seconds + 1e-9) / step));
}

[[nodiscard]] inline Tick tick_at(double seconds) { return steps_in(seconds, tick_seconds); }
[[nodiscard]] constexpr double time_of_tick(Tick tick) { return tick * tick_seconds; }

}  // namespace rastrum::kit
