#pragma once

#include "kit/basic_meshes.hpp"
#include "kit/game/terrain.hpp"

/// The solids that the game's things are built from, with y as their axis.
namespace rastrum::kit {

/// A parallelogram from its lower left corner; a texture repeats every `tile` units.
[[nodiscard]] Mesh panel_mesh(const glm::vec3& corner, const glm::vec3& right, const glm::vec3& up,
                              glm::vec2 tile);

/// Stands on the origin.
[[nodiscard]] Mesh box_mesh(const glm::vec3& size, glm::vec2 tile = {20, 20});

/// A centered cube whose uvs lay its faces out as a T.
[[nodiscard]] Mesh unfolded_cube_mesh(float half_size);

/// These stand on the origin, and have 16 sides and flat caps.
[[nodiscard]] Mesh cone_mesh(float foot_radius, float top_radius, float height);
[[nodiscard]] Mesh cylinder_mesh(float radius, float height);

/// The surface at a distance from a segment, with enough bands along it to bend.
[[nodiscard]] Mesh capsule_mesh(const glm::vec3& from, const glm::vec3& to, float radius);

/// With half as many bands as sides, but at least 8.
[[nodiscard]] Mesh ball_mesh(const glm::vec3& center, float radius, int sides = 12);

/// A tube along a trefoil, about 1.8 across.
[[nodiscard]] Mesh knot_mesh();

[[nodiscard]] Mesh terrain_mesh(const Terrain& terrain, float texture_repeats);

}  // namespace rastrum::kit
