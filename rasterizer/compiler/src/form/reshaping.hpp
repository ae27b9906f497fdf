#pragma once

#include "form/builder.hpp"

// When the simplifier changes the shape of control flow.
namespace rastrum::compiler {

/// Whether doing all of the branch or block from `begin` to `end` costs less than choosing.
/// `before` holds the code that leads to it, under the names in `renamed`.
[[nodiscard]] bool is_worth_flattening(const Code& code, Value begin, Value end,
                                       const Builder& before, const std::vector<Value>& renamed);

/// `ends` are the code's part_ends.
[[nodiscard]] bool is_worth_unrolling(const Code& code, const std::vector<Value>& ends,
                                      Value begin);

}  // namespace rastrum::compiler
