#pragma once

#include "rig/choices.hpp"

namespace rastrum::test {

/// Makes the objects that random calls name: each kind has 1 to 3.
void make_objects();

/// One call, often with a wrong argument. The memory that it passes is always large enough, and so
/// a sequence has either client arrays or vertices that may be far out of range, never both.
void make_random_call(Choices& choices, bool client_arrays);

}  // namespace rastrum::test
