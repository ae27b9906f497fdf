#pragma once

#include "form/form.hpp"

// The passes over the small form, a file each, in the order that program/stage_code.cpp runs them.
namespace rastrum::compiler {

/// The words that a draw keeps beside the uniforms, after them.
struct DrawWords {
    std::vector<Word> initial;  ///< zeros for the uniforms, then tables and room for hoisted values

    Word reserve() {
        initial.push_back(0);
        return static_cast<Word>(initial.size() - 1);
    }
};

/// A discarded fragment goes on only while its neighbors may need it for a derivative.
[[nodiscard]] Code end_discarded_fragments(Code code);

/// Folds constants, shares repeated work and forwards stores to loads. `reshape` also unrolls short
/// loops and turns short branches into selections.
[[nodiscard]] Code simplify(const Code& code, DrawWords& words, bool reshape);

[[nodiscard]] Code remove_dead_code(const Code& code);

/// Takes out what depends on uniforms alone. Returns the code that works it out, once a draw,
/// whose outputs are places in `words`.
[[nodiscard]] Code hoist_uniform_work(Code& code, DrawWords& words);

/// For lanes that may disagree: every branch runs under a mask, and stores spare the other lanes.
[[nodiscard]] Code mask_divergence(const Code& code);

}  // namespace rastrum::compiler
