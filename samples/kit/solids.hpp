#pragma once

#include "kit/basic_meshes.hpp"

namespace rastrum::kit::solids {

/// The cosine and the sine of an angle in degrees.
[[nodiscard]] glm::vec2 on_circle(float angle);

// Those of Eck's notes: centered on the origin, with z as their axis. Slices go around it and
// stacks along it.

/// Four vertices a face, in the order +z, -z, +y, -y, +x, -x.
[[nodiscard]] Mesh cube(float side);
[[nodiscard]] Mesh sphere(float radius, int slices, int stacks);
[[nodiscard]] Mesh torus(float outer_radius, float inner_radius, int slices, int stacks);
[[nodiscard]] Mesh cylinder(float radius, float height, int slices);
/// With its tip toward +z.
[[nodiscard]] Mesh cone(float radius, float height, int slices);
/// A flat disk with a hole, facing +z.
[[nodiscard]] Mesh ring(float inner_radius, float outer_radius, int slices);

// Those that the game's things are built from, with y as their axis.

/// A parallelogram from its lower left corner; a texture repeats every `tile` units.
[[nodiscard]] Mesh panel(const glm::vec3& corner, const glm::vec3& right, const glm::vec3& up,
                         glm::vec2 tile);

/// Stands on the origin.
[[nodiscard]] Mesh box(const glm::vec3& size, glm::vec2 tile = {20, 20});

/// A centered cube whose uvs lay its faces out as a T.
[[nodiscard]] Mesh unfolded_cube(float half_size);

/// These stand on the origin, and have 16 sides and flat caps.
[[nodiscard]] Mesh frustum(float foot_radius, float top_radius, float height);
[[nodiscard]] Mesh pillar(float radius, float height);

/// The surface at a distance from a segment, with enough bands along it to bend.
[[nodiscard]] Mesh capsule(const glm::vec3& from, const glm::vec3& to, float radius);

/// With half as many bands as sides, but at least 8.
[[nodiscard]] Mesh ball(const glm::vec3& center, float radius, int sides = 12);

/// A tube along a trefoil, about 1.8 across.
[[nodiscard]] Mesh knot();

}  // namespace rastrum::kit::solids
