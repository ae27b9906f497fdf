#pragma once

#include "form/form.hpp"

namespace rastrum::compiler {

/// What holds each word while a shader runs. Variable k is the result of instruction k, and the
/// slots follow.
struct Variables {
    /// With `shares`, a value that is loaded from a slot or stored there is held by the slot
    /// itself, where that is safe, so that nothing is copied.
    Variables(const Code& code, bool shares);

    [[nodiscard]] Value of_slot(Word slot) const {
        return static_cast<Value>(holders.size()) + slot;
    }

    std::vector<Value> holders;    ///< of each value
    std::vector<Value> last_uses;  ///< no_value for a slot that an index may reach
};

}  // namespace rastrum::compiler
