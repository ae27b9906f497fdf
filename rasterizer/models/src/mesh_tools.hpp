#pragma once

#include <rastrum/models/model.hpp>
#include <span>

/// What readers do to a mesh once they have its arrays and have checked its indices. Each takes
/// time in proportion to the mesh's size.
namespace rastrum::models {

/// Neighboring faces share a normal if the cosine of the angle between them is at least this.
namespace smoothing {
inline constexpr float none = 2;
inline constexpr float gentle = 0.75f;  ///< 41 degrees: cylinders are round, bevels stay sharp
inline constexpr float wide = 0.05f;    ///< 87 degrees
}  // namespace smoothing

/// Compacts the meshes, and gives a normal to every triangle corner that has none or a zero,
/// smoothing across all of them.
void finish_meshes(std::span<ModelMesh* const> meshes, float least_cosine);
inline void finish_mesh(ModelMesh& mesh, float least_cosine) {
    finish_meshes(std::array{&mesh}, least_cosine);
}

/// Drops the vertices that nothing uses, joins equal ones unless the mesh can deform, is made of
/// points or shares most already, and puts the rest in the order of their first use.
void compact_vertices(ModelMesh& mesh);

/// Vertex i becomes the former vertex sources[i], morph targets and skin included.
void gather_vertices(ModelMesh& mesh, std::span<const std::uint32_t> sources);

/// Sets an attribute from a value for each index, splitting the vertices whose corners disagree.
template <class Value>
void set_by_corner(ModelMesh& mesh, std::vector<Value> ModelMesh::*attribute,
                   std::vector<Value> values);

/// Gives an array's memory back, as clear() does not.
template <class Item> void release(std::vector<Item>& items) { std::vector<Item>().swap(items); }

}  // namespace rastrum::models
