#pragma once

#include <rastrum/models/model.hpp>

#include "gltf/document.hpp"
#include "model_images.hpp"

/// From the parts of a glTF file to those of a Model, which also receives the warnings.
namespace rastrum::models::gltf {

inline constexpr std::size_t most_uv_sets = 32;

[[nodiscard]] inline glm::dquat from_xyzw(const glm::dvec4& q) { return {q.w, q.x, q.y, q.z}; }

/// An Error if the file cannot be shown at all without an extension that is not read.
void check_required_extensions(const JsonField& root);

/// Names each of an object's extensions that is left out of the picture, wholly or in part.
void warn_of_extensions(const JsonField& object, Model& model);

/// The triangles, lines or points that a primitive says it has, from the JSON alone.
[[nodiscard]] std::size_t stated_primitives(const Document& document, const JsonField& primitive);

/// The same for the instances of a node; 0 for a plain one.
[[nodiscard]] std::size_t stated_instances(const Document& document, const JsonField& node);

/// A primitive that states some, as yet without a material. `joints` are those of its node's skin.
[[nodiscard]] ModelMesh read_primitive(Document& document, const JsonField& primitive,
                                       const std::vector<SkinJoint>& joints, Model& model);

[[nodiscard]] ModelMaterial read_material(Document& document, const JsonField& material,
                                          ModelImages& images, Model& model);

/// The default scene, and where its nodes are in the model.
class Scene {
public:
    /// Adds the nodes. Their tree and their counts are checked against the limits from the JSON
    /// alone, before any buffer is read.
    Scene(Document& document, Model& model);

    /// Adds the nodes' meshes, with their skins and materials.
    void add_meshes();
    /// EXT_mesh_gpu_instancing: a node's meshes move to a child for each instance.
    void add_instances();

    /// The model's node for one of the file's; `no_index` if it is not in the scene.
    [[nodiscard]] int node(std::size_t index) const { return placed_.at(index); }
    /// The model's nodes that hold its meshes: itself, or its instances.
    [[nodiscard]] std::vector<int> mesh_holders(int node) const;

private:
    void add_tree(std::size_t root);
    void add_trees_of_joints();
    void count_mesh(const JsonField& node);
    [[nodiscard]] std::vector<int> add_mesh(const JsonField& node);
    [[nodiscard]] std::vector<SkinJoint> joints_of(const JsonField& node) const;
    void add_materials();

    Document& document_;
    Model& model_;
    JsonField nodes_;
    std::vector<int> placed_;           ///< for each of the file's nodes, the model's
    std::vector<std::size_t> sources_;  ///< the other way around
    std::size_t scene_nodes_ = 0;       ///< the first ones; the others only move joints
    std::map<std::size_t, std::size_t> primitives_of_mesh_;
    std::size_t primitives_ = 0;  ///< every instance counted
    std::size_t instances_ = 0;
    std::map<int, std::vector<int>> instances_of_node_;
    std::map<std::optional<std::size_t>, int> materials_;  ///< from the file's to the model's
    std::vector<std::string> mesh_paths_;                  ///< for each of the model's meshes
};

[[nodiscard]] ModelAnimation read_animation(Document& document, const JsonField& animation,
                                            const Scene& scene, Model& model);

}  // namespace rastrum::models::gltf
