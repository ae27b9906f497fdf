#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "program/bench/sides.hpp"

namespace rastrum::app {

/// What a group's figures are.
enum class Measure {
    speed,    ///< ratios to a rival, which count in the mean over all groups
    scaling,  ///< ratios to ten times the draws
    memory    ///< the process's peak, after one frame
};

/// Scenes that are timed the same way, and summed up together.
struct Group {
    std::string name;
    std::string title;
    Through through = Through::functors;
    Measure measure = Measure::speed;
    std::vector<kit::SceneInfo> scenes{};
};

/// In the order in which they are run, and as yet without their scenes.
[[nodiscard]] std::vector<Group> standard_groups();
/// The name, if it is a standard group's; else an Error.
[[nodiscard]] std::string parse_group(const std::string& text);
[[nodiscard]] std::vector<kit::SceneInfo> scenes_of(const Group& standard,
                                                    const Settings& settings);

/// Those that need no vertex shader and no input of their own, at 1280x720.
[[nodiscard]] std::vector<kit::SceneInfo> shaders_in(const std::filesystem::path& folder);

}  // namespace rastrum::app
