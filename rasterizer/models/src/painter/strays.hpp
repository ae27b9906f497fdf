#pragma once

#include <rastrum/models/model_pose.hpp>

#include "crowd.hpp"

namespace rastrum::models {

/// The part of a posed model that is worth framing: the crowd of its vertices, widened to take in
/// whatever beyond it is large enough to be seen, such as the floor under a statue.
[[nodiscard]] Crowd without_strays(const Model& model, const ModelPose& pose);

}  // namespace rastrum::models
