#pragma once

#include "kit/scene/scene_info.hpp"
#include "program/scene_view/viewer/painting.hpp"

namespace rastrum::window::viewer {

using namespace kit;

/// What stands beside the canvas on a book's page: the scene's description, its keys, and its
/// options, one of which is chosen.
class Sidebar {
public:
    /// `status` is the scene's own read-out.
    void paint(Image& screen, const Area& area, const SceneInfo& scene,
               const std::vector<Option>& options, const std::string& status);

    void choose(std::size_t option) { chosen_ = option; }
    /// Chooses the option under a click or a turn of the wheel; returns the steps that it asks for.
    int point(const Event& event);
    [[nodiscard]] std::size_t chosen() const { return chosen_; }

private:
    int paint_options(Image& screen, const Area& area, const std::vector<Option>& options);

    std::size_t chosen_ = 0;
    std::size_t first_in_sight_ = 0;
    std::vector<Area> rows_;  ///< of the options, as last painted; empty for those out of sight
};

/// The option's value so many steps up or down: along its choices, or by a round share of its
/// range. A text has no steps, and stays.
[[nodiscard]] std::string stepped_value(const Option& option, int steps);

}  // namespace rastrum::window::viewer
