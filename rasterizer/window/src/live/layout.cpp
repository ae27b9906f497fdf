#include "live/layout.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <rastrum/limits.hpp>

namespace rastrum::window {
namespace {

// In points.
constexpr int sidebar_width = 260;
constexpr int status_bar_height = 40;
constexpr int least_sidebar_height = 440;

/// The gap to the next pane, and the room for a caption.
glm::ivec2 pane_margin(int pane_count, Density pixels) {
    return pane_count > 1 ? glm::ivec2{pixels(4), pixels(20)} : glm::ivec2{0};
}

glm::ivec2 largest_within(glm::ivec2 room, glm::ivec2 shape) {
    return glm::clamp({room.y * shape.x / shape.y, room.x * shape.y / shape.x}, glm::ivec2{1},
                      room);
}

/// In a row, a column or a grid, whichever leaves them largest.
std::vector<Area> arrange_panes(glm::ivec2 stage, Density pixels, const Contents& contents) {
    const int count = contents.pane_count;
    const glm::ivec2 margin = pane_margin(count, pixels);
    glm::ivec2 best_grid{};
    glm::ivec2 best_size{};
    for (int columns = count; columns >= 1; --columns) {
        const glm::ivec2 grid{columns, (count + columns - 1) / columns};
        const glm::ivec2 room = glm::clamp(stage / grid - margin, 1, limits::image_size);
        const glm::ivec2 size =
            contents.keep_shape ? largest_within(room, contents.pane_size) : room;
        if (std::min(size.x, size.y) <= std::min(best_size.x, best_size.y)) continue;
        best_grid = grid;
        best_size = size;
    }
    const glm::ivec2 cell = best_size + margin;
    const glm::ivec2 first = glm::max((stage - best_grid * cell) / 2, 0);
    std::vector<Area> panes;
    panes.reserve(count);
    for (int pane = 0; pane < count; ++pane) {
        panes.push_back(
            {first + cell * glm::ivec2{pane % best_grid.x, pane / best_grid.x}, best_size});
    }
    return panes;
}

}  // namespace

Area Area::fitting(glm::ivec2 shape) const {
    const glm::ivec2 fitted = largest_within(size, shape);
    return {corner + (size - fitted) / 2, fitted};
}

glm::ivec2 Contents::natural_window_size() const {
    const glm::ivec2 cell = pane_size + pane_margin(pane_count, {});
    if (!has_sidebar) return {pane_count * cell.x, cell.y + status_bar_height};
    return {pane_count * cell.x + sidebar_width,
            std::max(cell.y, least_sidebar_height) + status_bar_height};
}

Layout Layout::of(glm::ivec2 window, Density pixels, const Contents& contents) {
    const glm::ivec2 bars{contents.has_sidebar ? pixels(sidebar_width) : 0,
                          pixels(status_bar_height)};
    const glm::ivec2 stage = glm::max(window - bars, 1);
    return {.stage = {{0, 0}, stage},
            .sidebar = {{stage.x, 0}, {bars.x, stage.y}},
            .status_bar = {{0, stage.y}, {window.x, bars.y}},
            .panes = arrange_panes(stage, pixels, contents)};
}

}  // namespace rastrum::window
