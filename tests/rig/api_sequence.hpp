#pragma once

#include <cstdint>
#include <rastrum/device.hpp>
#include <span>
#include <string>
#include <vector>

namespace rastrum::test {

/// All that a sequence of calls could see.
struct Transcript {
    struct Entry {
        std::string what;  ///< the step, and what was read or which Error came
        int width = 1;
        std::vector<std::uint32_t> values{};  ///< the bits of each number; all NaNs alike
        std::size_t per_pixel = 1;
    };
    std::vector<Entry> entries;
    int draws = 0;
    int refusals = 0;
};

/// Makes the API calls that the bytes stand for. Any bytes are a sequence. With `watch_each_step`
/// everything is read after each call, which finds the first one that goes wrong.
[[nodiscard]] Transcript run_api_sequence(const Device& device, std::span<const std::uint8_t> bytes,
                                          bool watch_each_step = false);

/// Where a tiled device's transcript first departs from the reference's; empty if nowhere.
[[nodiscard]] std::string first_difference(const Transcript& reference, const Transcript& tiled);

}  // namespace rastrum::test
