#pragma once

#include "form/passes.hpp"
#include "internal/glsl_compiler.hpp"

// The passes, in order.
namespace rastrum::compiler {

/// From code as it is lowered, to code that is ready for hoist_uniform_work.
[[nodiscard]] Code optimize(Code code, DrawWords& words);

/// From what that leaves, to code that an engine can run on lanes.
[[nodiscard]] Code optimize_for_lanes(const Code& code, Engine engine);

}  // namespace rastrum::compiler
