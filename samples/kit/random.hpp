#pragma once

#include <cstdint>

namespace rastrum::kit {

/// A linear congruential generator, short enough to repeat in a web page. The standard library's
/// distributions give different numbers on different systems.
class Random {
public:
    /// From 0 up to, but not including, 1.
    double next() {
        state_ = 1664525U * state_ + 1013904223U;
        return state_ * 0x1p-32;
    }

private:
    std::uint32_t state_ = 1;
};

}  // namespace rastrum::kit
