#pragma once

#include <string>
#include <vector>

#include "kit/model/model.hpp"
#include "kit/scene/catalog.hpp"

namespace rastrum::kit {

/// A scene that shows the model. `settings` are "option=value" for model_options(), and become
/// the scene's own values; a bad one is an Error.
[[nodiscard]] SceneInfo model_scene(std::string id, Model model,
                                    const std::vector<std::string>& settings = {});

}  // namespace rastrum::kit
