#pragma once

#include <rastrum/models/model.hpp>
#include <span>

namespace rastrum::models {

/// Neighboring faces share a normal if the cosine of the angle between them is at least this.
namespace smoothing {
inline constexpr float none = 2;
inline constexpr float gentle = 0.75f;  ///< 41 degrees: cylinders are round, bevels stay sharp
inline constexpr float wide = 0.05f;    ///< 87 degrees
}  // namespace smoothing

/// Gives a normal to every triangle corner that lacks one, smoothing across all the meshes.
void fill_in_normals(std::span<ModelMesh* const> meshes, float least_cosine);

/// Drops the vertices that nothing uses, and joins equal ones unless the mesh can deform.
void compact_vertices(ModelMesh& mesh);

}  // namespace rastrum::models
