#pragma once

#include "kit/mesh.hpp"

/// The solids of Eck's notes: centered on the origin, with z as their axis. Slices go around it
/// and stacks along it.
namespace rastrum::kit::solids {

/// The cosine and the sine of an angle in degrees.
[[nodiscard]] glm::vec2 on_circle(float angle);

/// Four vertices a face, in the order +z, -z, +y, -y, +x, -x.
[[nodiscard]] Mesh cube(float side);
[[nodiscard]] Mesh sphere(float radius, int slices, int stacks);
[[nodiscard]] Mesh torus(float outer_radius, float inner_radius, int slices, int stacks);
[[nodiscard]] Mesh cylinder(float radius, float height, int slices);
/// With its tip toward +z.
[[nodiscard]] Mesh cone(float radius, float height, int slices);
/// A flat disk with a hole, facing +z.
[[nodiscard]] Mesh ring(float inner_radius, float outer_radius, int slices);

}  // namespace rastrum::kit::solids
