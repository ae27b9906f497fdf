#pragma once

#include <doctest/doctest.h>

#include <functional>

#include "pipeline/conformance/trial.hpp"

namespace rastrum::conformance {

inline constexpr float one_byte_step = 1.001f / 255;
/// Both sides compute in 32-bit floats, but in different orders.
inline constexpr float float_rounding = 1e-5f;

/// A family of trials, and how closely OpenGL must agree with the reference. The default is
/// exactly.
struct Agreement {
    int trials = 0;
    float tolerance = 0;   ///< of each value; relative to the value where that exceeds 1
    int stray_pixels = 0;  ///< of one trial may be off by more
    int stray_trials = 0;  ///< may have such pixels, so that a systematic fault still shows
};

using Experiment = std::function<Values(Trial&)>;

/// Runs the experiment for each seed on the CPU back ends, and on llvmpipe if it is there. Tiled
/// must equal the reference exactly. The environment variable RASTRUM_SEED picks one seed, and
/// lists its differing pixels.
void check_family(const Agreement& agreement, const Experiment& experiment);

}  // namespace rastrum::conformance
