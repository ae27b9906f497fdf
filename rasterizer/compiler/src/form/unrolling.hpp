#pragma once

#include "form/builder.hpp"

namespace rastrum::compiler {

/// How often the loop from `begin` to `end` seems to turn, if a counter decides that and unrolling
/// would pay. `before` holds the code that leads to it, under the names in `renamed`.
[[nodiscard]] std::optional<int> turns_to_unroll(const Code& code, Value begin, Value end,
                                                 const Builder& before,
                                                 const std::vector<Value>& renamed);

}  // namespace rastrum::compiler
