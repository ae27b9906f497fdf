#include "program/optimize.hpp"

#include <cstdio>
#include <cstdlib>

#include "lowering/inline_builtins.hpp"

namespace rastrum::compiler {
namespace {

Code shown(const char* pass, Code code) {
    static const bool prints = std::getenv("RASTRUM_PRINT_PASSES") != nullptr;
    if (prints) std::fprintf(stderr, "--- after %s\n%s", pass, to_text(code).c_str());
    return code;
}

Code simplified(const Code& code, DrawWords& words, Reshape reshape) {
    return shown("simplifying", remove_dead_code(split_slots(simplify(code, words, reshape))));
}

}  // namespace

/// Each round finds what the one before has laid bare.
Code optimize(Code code, DrawWords& words) {
    code = shown("lowering", end_discarded_fragments(std::move(code)));
    code = count_turns(simplified(code, words, Reshape::branches));
    code = remove_dead_code(drop_loop_limit(std::move(code)));
    for (int round = 0; round < 2; ++round) {
        code = count_turns(simplified(code, words, Reshape::loops));
    }
    return shown("tabulating", tabulate_turns(move_invariants(code), words));
}

Code optimize_for_lanes(const Code& code, Engine engine) {
    Code masked = select_elements(mask_divergence(shown("hoisting", code)));
    if (engine != Engine::interpreter) masked = inline_builtins(masked);
    DrawWords none;
    return mark_weightless_lookups(
        simplified(shown("masking", std::move(masked)), none, Reshape::nothing));
}

}  // namespace rastrum::compiler
