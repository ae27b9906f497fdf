#pragma once

#include <cstddef>
#include <string>

#include "text/tokens.hpp"

// No shader may take the compiler unbounded time, memory or stack. docs/glsl.md lists these.
namespace rastrum::compiler {

struct Limit {
    std::size_t most;
    const char* what;

    [[nodiscard]] Fault fault(Place place = {}) const {
        return {place, "the shader is past the limit of " + std::to_string(most) + " " + what};
    }
    void check(std::size_t amount, Place place = {}) const {
        if (amount > most) throw fault(place);
    }
};

inline constexpr Limit text_limit{4'000'000, "bytes of text"};
inline constexpr Limit include_depth_limit{32, "nested #includes"};
inline constexpr Limit include_limit{10'000'000, "tokens read through #include"};
inline constexpr Limit token_limit{500'000, "tokens"};
inline constexpr Limit vocabulary_limit{30'000, "different names and numbers"};
inline constexpr Limit expansion_limit{2'000'000, "tokens handled while expanding macros"};
inline constexpr Limit nesting_limit{256, "levels of nesting"};
inline constexpr Limit operator_limit{2'000, "operators in one expression"};
inline constexpr Limit chain_limit{1'000, "branches in one chain of else if"};
inline constexpr Limit call_depth_limit{2'000, "calls, branches and loops inside each other"};
inline constexpr Limit variable_limit{65'536, "numbers in one variable"};
inline constexpr Limit operation_limit{2'000'000, "operations, with every call inlined"};
inline constexpr Limit memory_limit{262'144, "numbers in use at once"};

}  // namespace rastrum::compiler
