#pragma once

#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace rastrum::detail {

/// For its lifetime: round to nearest, no traps, and denormals as zero, since a `pow` that
/// underflows into them triples a shader's time. Then the caller's mode is back.
class PipelineFloatMode {
public:
    PipelineFloatMode() { set(pipeline_mode); }
    ~PipelineFloatMode() { set(callers_mode_); }
    PipelineFloatMode(const PipelineFloatMode&) = delete;
    PipelineFloatMode& operator=(const PipelineFloatMode&) = delete;

private:
#if defined(__x86_64__)
    using Mode = unsigned;
    /// Flush to zero, traps masked, denormals are zero.
    static constexpr Mode pipeline_mode = 0x9FC0;
    static Mode get() { return _mm_getcsr(); }
    static void set(Mode mode) { asm volatile("ldmxcsr %0" : : "m"(mode) : "memory"); }
#elif defined(__aarch64__)
    using Mode = std::uint64_t;
    static constexpr Mode pipeline_mode = 1U << 24;  // flush to zero
    static Mode get() {
        Mode mode = 0;
        asm volatile("mrs %0, fpcr" : "=r"(mode));
        return mode;
    }
    static void set(Mode mode) { asm volatile("msr fpcr, %0" : : "r"(mode) : "memory"); }
#else
#error "Rastrum knows the floating-point control register of x86-64 and ARM64 only"
#endif

    Mode callers_mode_ = get();
};

}  // namespace rastrum::detail
