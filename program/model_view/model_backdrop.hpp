#pragma once

#include "kit/model/model.hpp"

namespace rastrum::kit {

/// A neutral sRGB color that the model stands out against: pale if it is dark, and slate otherwise.
[[nodiscard]] glm::vec4 backdrop_for(const Model& model);

}  // namespace rastrum::kit
