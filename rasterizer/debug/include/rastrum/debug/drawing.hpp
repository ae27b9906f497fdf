#pragma once

#include <functional>

#include "rastrum/framebuffer.hpp"

namespace rastrum::debug {

/// Your code that draws a frame. Each debugging call takes the framebuffer that holds the picture
/// and calls the drawing once. Meanwhile the clears and draws of that framebuffer's device, tiled
/// or reference, run on the reference back end, which gives the same bytes.
///
/// Draws are numbered from 0 in the order they are made, and so are passes. A pass is a run of
/// clears and draws into one framebuffer. Pixels count from the top left, as in an image viewer.
using Drawing = std::function<void()>;

}  // namespace rastrum::debug
