#include "program/progress.hpp"

#include <algorithm>
#include <internal/system.hpp>
#include <internal/text_file.hpp>
#include <iostream>
#include <string>

namespace rastrum::app {
namespace {

constexpr std::chrono::milliseconds progress_interval{100};
constexpr std::size_t progress_bar_width = 24;
constexpr std::string_view erase_line = "\r\x1b[K";

}  // namespace

Progress::Progress(std::size_t steps)
    : steps_(steps), on_terminal_(system::terminal_columns().has_value()) {}

void Progress::begin_step(std::string_view name) {
    const std::size_t done = std::min(begun_++, steps_);
    const Clock::time_point now = Clock::now();
    if (!on_terminal_ || done == 0 || now - last_drawn_ < progress_interval) return;
    last_drawn_ = now;

    const std::size_t filled = progress_bar_width * done / steps_;
    const auto left =
        std::chrono::ceil<std::chrono::seconds>((now - start_) / done * (steps_ - done));
    std::string line = '[' + std::string(filled, '#') +
                       std::string(progress_bar_width - filled, '.') + "] " + std::to_string(done) +
                       '/' + std::to_string(steps_) + ", " + std::to_string(left.count()) +
                       " s left  ";
    line += printable(name);
    // A line that wrapped could not be erased.
    const std::size_t columns = system::terminal_columns().value_or(1);
    std::cerr << erase_line << line.substr(0, columns - 1) << std::flush;
    visible_ = true;
}

void Progress::erase() {
    if (visible_) std::cerr << erase_line << std::flush;
    visible_ = false;
}

}  // namespace rastrum::app
