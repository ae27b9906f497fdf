#pragma once

#include <cstddef>
#include <optional>

#include "rastrum/debug/drawing.hpp"

namespace rastrum::debug {

/// What to stop on. The choices narrow each other: the most specific one decides the stops.
struct Stops {
    std::optional<int> pass{};
    std::optional<int> draw{};  ///< alone: the start of the draw
    std::optional<int> instance{};
    /// Its stages, as far as its first fragment or the one at `pixel`.
    std::optional<std::size_t> primitive{};
    /// The vertex shader, once in each draw and instance that uses this gl_VertexID.
    std::optional<std::size_t> vertex{};
    /// The stages of each primitive that has a fragment there. The pixel is of the picture, unless
    /// `pass` or `draw` chooses another framebuffer.
    std::optional<glm::ivec2> pixel{};
    bool not_finite = false;  ///< the first NaN or infinity that a shader outputs
};

/// Calls a function in the namespace rastrum::stop at each chosen stage, for a debugger to break
/// on, and returns how many calls that made. A pixel outside the picture is an Error, and so is a
/// pass, draw, instance, primitive or vertex that does not exist.
std::size_t step_through(const Framebuffer& frame, const Stops& stops, const Drawing& drawing);

}  // namespace rastrum::debug
