#pragma once

#include <rastrum/models/model.hpp>
#include <rastrum/window/scene_info.hpp>
#include <string>
#include <vector>

namespace rastrum::app {

/// A scene that shows the model. `settings` are "option=value" for model_options(), and become
/// the scene's own values; a bad one is an Error.
[[nodiscard]] window::SceneInfo model_scene(std::string id, models::Model model,
                                            const std::vector<std::string>& settings = {});

}  // namespace rastrum::app
