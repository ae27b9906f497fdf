#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <span>
#include <vector>

namespace rastrum::models::importer {

/// Appends the n - 2 triangles of a polygon of n corners, as indices into `positions`; a convex one
/// becomes a fan. Assimp's own step covers a doorway whose corner lies on a diagonal, and drops
/// most of a polygon that crosses itself.
void triangulate(std::span<const glm::vec3> positions, std::span<const unsigned> polygon,
                 std::vector<std::uint32_t>& triangles);

}  // namespace rastrum::models::importer
