#include "program/scene_view/viewer/layout.hpp"

#include <glm/common.hpp>
#include <rastrum/limits.hpp>

namespace rastrum::window::viewer {
namespace {

constexpr int sidebar_width = 260;
constexpr int status_bar_height = 40;
constexpr int least_stage_height = 440;  ///< what the sidebar needs

/// The gap to the next pane, and the room for a caption.
glm::ivec2 pane_margin(int pane_count) {
    return pane_count > 1 ? glm::ivec2{4, 20} : glm::ivec2{0};
}

glm::ivec2 largest_within(glm::ivec2 room, std::optional<glm::ivec2> shape) {
    room = glm::clamp(room, 1, limits::image_size);
    if (!shape) return room;
    return glm::clamp({room.y * shape->x / shape->y, room.x * shape->y / shape->x}, glm::ivec2{1},
                      room);
}

/// In a row, a column or a grid, whichever leaves them largest.
std::vector<Area> arrange_panes(glm::ivec2 stage, int count, std::optional<glm::ivec2> shape) {
    const glm::ivec2 margin = pane_margin(count);
    glm::ivec2 best_grid{};
    glm::ivec2 best_size{};
    for (int columns = count; columns >= 1; --columns) {
        const glm::ivec2 grid{columns, (count + columns - 1) / columns};
        const glm::ivec2 size = largest_within(stage / grid - margin, shape);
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

Layout Layout::of(glm::ivec2 window, int pane_count, std::optional<glm::ivec2> shape) {
    const glm::ivec2 stage = glm::max(window - glm::ivec2{sidebar_width, status_bar_height}, 1);
    return {.stage = {{0, 0}, stage},
            .sidebar = {{stage.x, 0}, {sidebar_width, stage.y}},
            .status_bar = {{0, stage.y}, {window.x, status_bar_height}},
            .panes = arrange_panes(stage, pane_count, shape)};
}

glm::ivec2 Layout::window_for(int pane_count, glm::ivec2 pane) {
    const glm::ivec2 cell = pane + pane_margin(pane_count);
    return {pane_count * cell.x + sidebar_width,
            std::max(cell.y, least_stage_height) + status_bar_height};
}

}  // namespace rastrum::window::viewer
