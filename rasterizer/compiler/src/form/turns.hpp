#pragma once

#include <map>

#include "form/form.hpp"

namespace rastrum::compiler {

/// A slot that is stored just before a loop, and once in every turn, after all its loads.
struct Carried {
    Value initial;
    Value step;  ///< the store in the loop
};

/// Those of the loop at `begin`, by slot. `ends` are the code's part_ends.
[[nodiscard]] std::map<Word, Carried> carried_slots(const Code& code,
                                                    const std::vector<Value>& ends, Value begin);

}  // namespace rastrum::compiler
