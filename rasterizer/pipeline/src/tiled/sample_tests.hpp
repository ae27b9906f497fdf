#pragma once

#include "stages/depth.hpp"
#include "stages/stencil.hpp"

// The stencil and depth tests on sixteen samples, early or late.
namespace rastrum::detail::tiled {

struct TestedSamples {
    LaneMask passed;
    IntLanes words;  ///< as they are to be stored
};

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
    const LaneMask stencil_passed = passes_stencil(stencil, words);
    TestedSamples tested{covered && stencil_passed, words};
    if (state.depth) tested = test_depth(*state.depth, encoding, tested.passed, depth, words);
    tested.words =
        choose(covered, write_stencil(stencil, tested.words, stencil_passed, tested.passed), words);
    return tested;
}

}  // namespace rastrum::detail::tiled
