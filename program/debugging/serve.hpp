#pragma once

#include "program/debugging/debug_target.hpp"

namespace rastrum::app {

/// Serves the inspector on a port of the loopback interface, 0 for any that is free, until the
/// program is interrupted. The frame is drawn again for each pixel that the page asks about.
[[noreturn]] void serve_inspector(DebugTarget& target, debug::Task task, int port);

}  // namespace rastrum::app
