#pragma once

#include <functional>
#include <rastrum/models/model.hpp>
#include <string>
#include <vector>

#include "kit/scene/scene_info.hpp"

namespace rastrum::app {

/// A scene that shows a model, which is loaded now and for each player but the first. `settings`
/// are "option=value" for model_options(), and become the scene's own values; a bad one is an
/// Error.
[[nodiscard]] kit::SceneInfo model_scene(std::string id, std::function<models::Model()> load,
                                         const std::vector<std::string>& settings = {},
                                         std::vector<std::string>* warnings = nullptr);

}  // namespace rastrum::app
