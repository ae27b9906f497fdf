#pragma once

#include <array>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace rastrum {

/// A package for x86-64 holds a build for each; see cmake/dispatch.cmake.
inline constexpr std::array<std::string_view, 3> instruction_sets{"baseline", "avx2", "avx512"};

/// The one that RASTRUM_SIMD names, or else the widest that this processor has. A name that cannot
/// be obeyed gets a remark on standard error. It may be called before any initializer has run.
inline const char* choose_instruction_set() {
    __builtin_cpu_init();
    const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                          __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    const bool has_avx512 =
        has_avx2 && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512cd");
    const std::size_t widest = has_avx512 ? 2 : has_avx2 ? 1 : 0;
    const char* const best = instruction_sets[widest].data();

    const char* const forced = std::getenv("RASTRUM_SIMD");
    if (forced == nullptr || *forced == 0) return best;
    for (std::size_t index = 0; index <= widest; ++index) {
        if (instruction_sets[index] == forced) return instruction_sets[index].data();
    }
    std::fprintf(stderr,
                 "rastrum: using %s, since RASTRUM_SIMD is not one of baseline, avx2 and avx512 "
                 "that this processor has\n",
                 best);
    return best;
}

}  // namespace rastrum
