#pragma once

#include "form/form.hpp"

namespace rastrum::compiler {

/// The last instruction at which each value and slot is needed. What a loop reads, and was made
/// before it, is needed until the loop ends.
struct Lifetimes {
    explicit Lifetimes(const Code& code);

    std::vector<Value> of_values;
    std::vector<Value> of_slots;  ///< no_value for one that an index may reach
};

}  // namespace rastrum::compiler
