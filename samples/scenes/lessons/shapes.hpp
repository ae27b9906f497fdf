#pragma once

#include "kit/solids.hpp"

namespace rastrum::scenes::lessons {

using Vertex = shaders::MeshVertex<float>;

/// From -1 to 1, with the faces in the order front, back, top, bottom, right, left.
[[nodiscard]] kit::Mesh cube();
/// With its poles on the y axis, for an equirectangular map.
[[nodiscard]] kit::Mesh globe(float radius);
/// A tube tied in a trefoil, which stands in for the lessons' teapot.
[[nodiscard]] kit::Mesh knot();

}  // namespace rastrum::scenes::lessons
