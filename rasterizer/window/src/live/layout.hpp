#pragma once

#include <cmath>
#include <glm/vec2.hpp>
#include <optional>
#include <vector>

namespace rastrum::window {

/// A part of the window, in pixels from its top left.
struct Area {
    glm::ivec2 corner{};
    glm::ivec2 size{};

    [[nodiscard]] bool contains(glm::ivec2 point) const {
        const glm::ivec2 inside = point - corner;
        return inside.x >= 0 && inside.y >= 0 && inside.x < size.x && inside.y < size.y;
    }
    /// The largest area of these proportions in its middle.
    [[nodiscard]] Area fitting(glm::ivec2 shape) const;
};

/// Turns points, in which the window is designed, into the screen's pixels.
struct Density {
    float pixels_per_point = 1;

    [[nodiscard]] int operator()(int points) const {
        return static_cast<int>(std::lround(static_cast<float>(points) * pixels_per_point));
    }
};

/// What there must be room for.
struct Contents {
    int pane_count = 1;
    glm::ivec2 pane_size{};  ///< in points, where the window's size allows
    bool keep_shape = false;
    bool has_sidebar = false;

    /// In points.
    [[nodiscard]] glm::ivec2 natural_window_size() const;
};

/// The window has a stage with one or more panes, a sidebar to its right and a status bar below.
struct Layout {
    [[nodiscard]] static Layout of(glm::ivec2 window, Density pixels, const Contents& contents);

    Area stage;
    Area sidebar;
    Area status_bar;
    std::vector<Area> panes;  ///< of one size; if there are several, each has a caption below it
};

}  // namespace rastrum::window
