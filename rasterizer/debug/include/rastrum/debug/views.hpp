#pragma once

#include "rastrum/debug/drawing.hpp"

namespace rastrum::debug {

enum class View {
    wireframe,  ///< the edges of the primitives that were rasterized, over the dimmed picture
    depth,      ///< from white for the nearest depth drawn to dark gray for the farthest
    overdraw  ///< fragments shaded: blue 1, teal 2, green 3, yellow 4, orange 5, red 6, then white
};

/// An opaque picture of the size of `frame`, which holds the ordinary one afterward.
[[nodiscard]] Image render_view(const Framebuffer& frame, View view, const Drawing& drawing);

}  // namespace rastrum::debug
