#pragma once

#include "stages/sample_tests.hpp"

// The stencil and depth tests on sixteen samples, early or late.
namespace rastrum::detail::tiled {

struct TestedSamples {
    LaneMask passed;
    IntLanes words;  ///< as they are to be stored
};

/// For a draw without a stencil test.
RASTRUM_INLINE TestedSamples test_depth(DepthTest test, Encoding encoding, const LaneMask& covered,
                                        const Lanes& depth, const IntLanes& words) {
    const IntLanes incoming = encode_depth(encoding, depth);
    const LaneMask passed = covered && passes_depth(test.compare, encoding, incoming, words);
    return {passed,
            test.write ? choose(passed, write_depth(encoding, incoming, words), words) : words};
}

/// For samples that all face one way.
inline TestedSamples test_stencil_and_depth(const DrawState& state, bool front_facing,
                                            Encoding encoding, const LaneMask& covered,
                                            const Lanes& depth, const IntLanes& words) {
    const StencilTest& stencil = front_facing ? *state.stencil : *state.back_stencil;
    const DepthTest test = state.depth.value_or(no_depth_test);
    const IntLanes incoming = encode_depth(encoding, depth);
    IntLanes updated = words;
    const Verdict<LaneMask> verdict = stencil_then_depth(
        covered, [&] { return passes_stencil(stencil, words); },
        [&] { return passes_depth(test.compare, encoding, incoming, words); },
        [&](const LaneMask& stencil_passed, const LaneMask& depth_passed) {
            updated =
                choose(covered, write_stencil(stencil, words, stencil_passed, depth_passed), words);
        },
        [&](const LaneMask& kept) {
            if (test.write)
                updated = choose(kept, write_depth(encoding, incoming, updated), updated);
        });
    return {verdict.both_passed, updated};
}

}  // namespace rastrum::detail::tiled
