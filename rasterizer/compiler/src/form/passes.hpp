#pragma once

#include "form/form.hpp"

// The passes over the small form, in the order that program/optimize.cpp runs them.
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

enum class Reshape {
    nothing,   ///< and no table is added to the draw's words
    branches,  ///< short ones become selections
    loops      ///< and short loops are unrolled
};

/// Folds constants, shares repeated work and forwards stores to loads.
[[nodiscard]] Code simplify(const Code& code, DrawWords& words, Reshape reshape);

/// Gives each separate use of a slot a slot of its own, and drops the stores that no load can see.
[[nodiscard]] Code split_slots(Code code);

[[nodiscard]] Code remove_dead_code(const Code& code);

/// Notes how often each loop starts at most, where a counter decides that.
[[nodiscard]] Code count_turns(Code code);

/// If those notes show that the limit on loops cannot be passed, nothing need count toward it.
[[nodiscard]] Code drop_loop_limit(Code code);

/// What is the same in every turn of a loop goes before it.
[[nodiscard]] Code move_invariants(const Code& code);

/// What depends only on uniforms and on the turn of a loop is read from a table.
[[nodiscard]] Code tabulate_turns(const Code& code, DrawWords& words);

/// Takes out what depends on uniforms alone. Returns the code that works it out, once a draw,
/// whose outputs are places in `words`.
[[nodiscard]] Code hoist_uniform_work(Code& code, DrawWords& words);

/// Where lanes may disagree, a branch runs under a mask, and stores spare the lanes that wait.
[[nodiscard]] Code mask_divergence(const Code& code);

/// Where lanes have indices of their own into a short array, they select among its elements.
[[nodiscard]] Code select_elements(const Code& code);

/// Finds lookups such as those for the zeros of a convolution's kernel. They cannot be dropped, as
/// a float texture may hold infinity, but they can be skipped once the texture is known.
[[nodiscard]] Code mark_weightless_lookups(Code code);

}  // namespace rastrum::compiler
