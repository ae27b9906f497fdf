#pragma once

#include <rastrum/models/model.hpp>

namespace rastrum::app {

/// A neutral sRGB color that the model stands out against: pale if it is dark, and slate otherwise.
[[nodiscard]] glm::vec4 backdrop_for(const models::Model& model);

}  // namespace rastrum::app
