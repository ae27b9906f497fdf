#pragma once

#include <cstddef>
#include <string_view>

#include "rastrum/debug/drawing.hpp"

namespace rastrum::debug {

enum class View {
    wireframe,  ///< the edges of the primitives that were rasterized, over the dimmed picture
    depth,      ///< from white for the nearest depth drawn to dark gray for the farthest
    overdraw  ///< fragments shaded: blue 1, teal 2, green 3, yellow 4, orange 5, red 6, then white
};

/// An opaque picture of the size of `frame`, which holds the ordinary one afterward.
[[nodiscard]] Image render_view(const Framebuffer& frame, View view, const Drawing& drawing);

struct VariableView {
    Image picture;
    std::size_t fragments = 0;  ///< that were written with a finite value
    double least = 0;           ///< of the components of those
    double most = 0;
    std::size_t not_finite = 0;
};

/// The value that a GLSL fragment shader's variable has after a line, as if it were the color: a
/// number is gray, and a vector red, green and blue. NaN and infinity are magenta. Where the line
/// is not run there is none. A line without code, or a name that it lacks, is an Error.
[[nodiscard]] VariableView render_variable(const Framebuffer& frame, int line,
                                           std::string_view name, const Drawing& drawing);

}  // namespace rastrum::debug
