#pragma once

#include <concepts>

#include "stages/depth.hpp"
#include "stages/stencil.hpp"

// The order of the stencil test, the depth test and their writes.
namespace rastrum::detail {

template <glsl::Condition B> struct Verdict {
    B stencil_passed;
    B both_passed;  ///< and so goes on to blending
};

/// Runs the four steps on one sample, or on sixteen.
template <glsl::Condition B>
RASTRUM_INLINE Verdict<B> stencil_then_depth(const B& covered,
                                             const std::invocable auto& test_stencil,
                                             const std::invocable auto& test_depth,
                                             const std::invocable<B, B> auto& update_stencil,
                                             const std::invocable<B> auto& update_depth) {
    const B stencil_passed = covered && test_stencil();
    const B both_passed = stencil_passed && test_depth();
    update_stencil(stencil_passed, both_passed);  // a sample that fails may still change it
    update_depth(both_passed);
    return {stencil_passed, both_passed};
}

}  // namespace rastrum::detail
