#pragma once

#include <chrono>
#include <cstddef>
#include <string_view>

namespace rastrum::app {

/// A progress bar on standard error. It appears only on a terminal and once the work has taken a
/// moment, and leaves nothing behind.
class Progress {
public:
    explicit Progress(std::size_t steps);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { erase(); }

    /// Call before each step, with its name.
    void begin_step(std::string_view name);
    /// Call before printing anything else; the bar returns with the next step.
    void erase();

private:
    using Clock = std::chrono::steady_clock;

    std::size_t steps_;
    std::size_t begun_ = 0;
    bool on_terminal_;
    bool visible_ = false;
    Clock::time_point start_ = Clock::now();
    Clock::time_point last_drawn_ = start_;
};

}  // namespace rastrum::app
