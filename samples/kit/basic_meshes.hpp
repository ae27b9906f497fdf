#pragma once

#include "kit/mesh.hpp"

/// The three shapes that most scenes need, as the Programming Guide makes them.
namespace rastrum::kit {

/// From -1 to 1 in x and y, facing +z, with uv (0, 0) at the bottom left.
[[nodiscard]] Mesh quad_mesh();
/// From -1 to 1. Four vertices a face, in the order front (+z), right, top, left, bottom, back.
[[nodiscard]] Mesh cube_mesh();
/// Of radius 1, in as many rings as segments; uv runs east from +z and south from the top.
[[nodiscard]] Mesh sphere_mesh(int divisions);

}  // namespace rastrum::kit
