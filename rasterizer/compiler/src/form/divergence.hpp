#pragma once

#include "form/form.hpp"

namespace rastrum::compiler {

/// Where lanes that run together may disagree. The counter of a loop does not vary, even if some
/// lanes break out early, as long as they never read it again.
struct Divergence {
    explicit Divergence(const Code& code);

    std::vector<bool> value_varies;
    std::vector<bool> slot_varies;
    /// Of a branch or an exit, that some lanes may have to wait for others. Of a store or a call,
    /// that it must mind the lanes which wait.
    std::vector<bool> diverges;
};

}  // namespace rastrum::compiler
