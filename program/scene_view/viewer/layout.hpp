#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <vector>

namespace rastrum::window::viewer {

/// A part of the window, in pixels from its top left.
struct Area {
    glm::ivec2 corner{};
    glm::ivec2 size{};

    [[nodiscard]] bool contains(glm::ivec2 point) const {
        const glm::ivec2 inside = point - corner;
        return inside.x >= 0 && inside.y >= 0 && inside.x < size.x && inside.y < size.y;
    }
};

/// The window has a stage with one or more panes, a sidebar to its right and a status bar below.
struct Layout {
    /// With a `shape`, panes keep its proportions; without one, they fill the stage.
    [[nodiscard]] static Layout of(glm::ivec2 window, int pane_count,
                                   std::optional<glm::ivec2> shape);
    /// The size of window in which panes have the given size.
    [[nodiscard]] static glm::ivec2 window_for(int pane_count, glm::ivec2 pane);

    Area stage;
    Area sidebar;
    Area status_bar;
    std::vector<Area> panes;  ///< of one size; if there are several, each has a caption below it
};

}  // namespace rastrum::window::viewer
