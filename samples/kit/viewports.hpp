#pragma once

#include <algorithm>
#include <glm/vec2.hpp>
#include <rastrum/state.hpp>

namespace rastrum::kit {

/// One cell of a canvas that is split into columns and rows, counting in reading order.
[[nodiscard]] inline Rect grid_cell(glm::ivec2 canvas, glm::ivec2 grid, int index) {
    const glm::ivec2 cell{index % grid.x, grid.y - 1 - index / grid.x};
    const glm::ivec2 begin = canvas * cell / grid;
    const glm::ivec2 end = canvas * (cell + 1) / grid;
    return {begin.x, begin.y, end.x - begin.x, end.y - begin.y};
}

/// Width over height. A cell of a tiny canvas may be empty, and still needs a projection.
[[nodiscard]] inline float aspect_of(const Rect& viewport) {
    return static_cast<float>(std::max(viewport.width, 1)) /
           static_cast<float>(std::max(viewport.height, 1));
}

}  // namespace rastrum::kit
