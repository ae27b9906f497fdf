#pragma once

#include <string>

#include "helpers/host.hpp"

namespace rastrum::test {

/// Windows open on this X display, or on none.
struct OnDisplay {
    explicit OnDisplay(const std::string& name = "") : x11{"DISPLAY", name} {}

    Variable x11;
    Variable wayland{"WAYLAND_DISPLAY", ""};
    Variable driver{"SDL_VIDEODRIVER", ""};
    Variable frames{"RASTRUM_FRAMES", ""};
    Variable scale{"RASTRUM_WINDOW_SCALE", ""};
};

}  // namespace rastrum::test
