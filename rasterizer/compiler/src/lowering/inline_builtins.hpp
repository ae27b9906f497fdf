#pragma once

#include "form/form.hpp"

namespace rastrum::compiler {

/// Writes out the long built-ins and the derivatives as short instructions, so that machine code
/// need not call them. It takes code that has been through mask_divergence.
[[nodiscard]] Code inline_builtins(const Code& code);

}  // namespace rastrum::compiler
