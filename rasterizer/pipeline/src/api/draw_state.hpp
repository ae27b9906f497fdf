#pragma once

#include "core/draw.hpp"

namespace rastrum::detail {

/// Checks the fixed-function state, and makes everything in it explicit.
void settle_state(Draw& draw);

/// Checks that the draw stays within its buffers, and sets its count.
void settle_range(Draw& draw);

}  // namespace rastrum::detail
