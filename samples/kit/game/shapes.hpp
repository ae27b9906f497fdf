#pragma once

#include <initializer_list>

#include "kit/game/terrain.hpp"
#include "kit/meshes.hpp"

/// Solids to build things from, counterclockwise from outside.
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

[[nodiscard]] Mesh moved(Mesh mesh, const glm::vec3& offset);
[[nodiscard]] Mesh joined(std::initializer_list<Mesh> meshes);

/// Gives each vertex the normals of its triangles, summed in proportion to their areas.
[[nodiscard]] Mesh with_summed_normals(Mesh mesh);

/// Gives each triangle three vertices of its own, which carry its face normal.
[[nodiscard]] Mesh faceted(const Mesh& mesh);

/// Indices that draw each edge of the triangles once, as lines.
[[nodiscard]] std::vector<std::uint32_t> edge_indices(const Mesh& mesh);

}  // namespace rastrum::kit
