#pragma once

#include "kit/mesh.hpp"

namespace rastrum::scenes::features {

/// A square of `radius` around the origin in the plane y = 0.
[[nodiscard]] kit::Mesh ground_mesh(float radius, float texture_repeats = 1);
/// A ring, a ball and a block in color, standing on y = 0.
[[nodiscard]] kit::Mesh still_life_mesh();

}  // namespace rastrum::scenes::features
