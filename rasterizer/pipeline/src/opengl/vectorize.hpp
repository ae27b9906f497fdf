#pragma once

#include <vector>

#include "recording/recording.hpp"

namespace rastrum::detail::opengl {

/// glm does vector arithmetic one component at a time. This merges such neighboring steps back
/// into one step on vectors, wherever their results are used together. The steps that were merged
/// away stay in their places, and nothing refers to them.
[[nodiscard]] std::vector<Step> vectorized(std::vector<Step> steps);

}  // namespace rastrum::detail::opengl
