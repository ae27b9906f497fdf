#pragma once

#include <doctest/doctest.h>

#include <concepts>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace rastrum::test {

/// Runs a property for seeds 1 to `count`, or for those of RASTRUM_SEEDS, as in 17 or 1:5000.
template <std::invocable<std::uint32_t> Property>
void for_each_seed(std::uint32_t count, const Property& property) {
    std::uint32_t first = 1;
    std::uint32_t last = count;
    if (const char* const chosen = std::getenv("RASTRUM_SEEDS")) {
        const int numbers = std::sscanf(chosen, "%u:%u", &first, &last);
        REQUIRE_MESSAGE(numbers >= 1, "RASTRUM_SEEDS must be a seed, or FIRST:LAST");
        if (numbers == 1) last = first;
    }
    for (std::uint32_t seed = first; seed <= last; ++seed) {
        INFO("to replay, run this test with RASTRUM_SEEDS=", seed);
        property(seed);
    }
}

}  // namespace rastrum::test
