// A program built for a newer processor would die on an illegal instruction. This says why instead.

#include <cstdio>
#include <cstdlib>

#ifdef __x86_64__

/// Runs before any other initializer, and is itself compiled for the oldest x86-64. Nothing calls
/// it: the CMake target makes the linker keep it.
extern "C" [[gnu::constructor(101), gnu::target("arch=x86-64,no-sse3")]] void
rastrum_check_processor() {
    __builtin_cpu_init();
#if defined(__AVX512VL__)
    const char* const needed = "AVX-512";
    const bool supported = __builtin_cpu_supports("avx512vl") &&
                           __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
#elif defined(__AVX2__)
    const char* const needed = "AVX2";
    const bool supported = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                           __builtin_cpu_supports("fma");
#elif defined(__AVX__)
    const char* const needed = "AVX";
    const bool supported = __builtin_cpu_supports("avx");
#elif defined(__SSE4_2__)
    const char* const needed = "SSE4.2";
    const bool supported = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
#else
    const char* const needed = "SSE2";
    const bool supported = __builtin_cpu_supports("sse2");
#endif
    if (supported) return;
    std::fprintf(stderr,
                 "rastrum: this build needs a processor with %s, which this one lacks; "
                 "build Rastrum from source on this machine\n",
                 needed);
    std::_Exit(2);
}

#endif
