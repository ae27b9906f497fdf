#pragma once

#include "live/sdl.hpp"

namespace rastrum::window {

/// How many of SDL's units make a point. They are points everywhere but on X11, which has only
/// pixels; RASTRUM_WINDOW_SCALE overrides both.
[[nodiscard]] float screen_scale(const Sdl& sdl, bool is_x11);

}  // namespace rastrum::window
