#pragma once

#include <cstdint>
#include <string>

namespace rastrum::test {

enum class Arithmetic {
    /// Only what GLSL defines, on numbers so short that every operation is exact. The third color
    /// holds functions that are not exact, and steers nothing.
    exact,
    any,       ///< with overflow, NaN, indices out of range, and derivatives in branches
    stressful  ///< and with what the passes work hardest on: long loops and arrays, large angles
};

/// A fragment shader of version 300 with three colors. Its uniforms are `vec4 given`, `int count`,
/// `float table[4]` and `sampler2D image`.
[[nodiscard]] std::string random_program(std::uint32_t seed, Arithmetic arithmetic);

}  // namespace rastrum::test
