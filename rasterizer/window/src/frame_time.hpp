#pragma once

#include <algorithm>
#include <chrono>
#include <internal/number_text.hpp>
#include <string>

namespace rastrum::window {

using Seconds = std::chrono::duration<double>;

/// The time that a frame takes, averaged over the last few so that it can be read.
class FrameTime {
public:
    void add(Seconds taken) {
        // After a long frame the earlier ones are old, and count for less.
        const double weight = seconds_ == 0 ? 1 : std::clamp(4 * taken.count(), 0.1, 1.0);
        seconds_ += weight * (taken.count() - seconds_);
    }

    [[nodiscard]] std::string as_duration() const {
        return with_decimals(1000 * seconds_, 1) + " ms";
    }
    [[nodiscard]] std::string as_rate() const {
        return (seconds_ == 0 ? "-" : with_decimals(1 / seconds_, seconds_ > 0.1 ? 1 : 0)) + " fps";
    }

private:
    double seconds_ = 0;
};

}  // namespace rastrum::window
