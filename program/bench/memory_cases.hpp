#pragma once

#include <vector>

#include "kit/scene/scene_info.hpp"

namespace rastrum::app {

/// Frames that would need gigabytes if deferred draws kept all that they are given.
[[nodiscard]] std::vector<kit::SceneInfo> memory_cases();

}  // namespace rastrum::app
