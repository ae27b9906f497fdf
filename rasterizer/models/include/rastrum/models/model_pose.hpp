#pragma once

#include <limits>
#include <rastrum/models/model.hpp>
#include <vector>

namespace rastrum::models {

/// One use of a mesh by a node.
struct MeshInstance {
    int node = 0;
    int mesh = 0;
};

/// Those that are drawn: what is hidden is left out.
[[nodiscard]] std::vector<MeshInstance> instances_of(const Model& model);

struct ModelBounds {
    glm::dvec3 min{std::numeric_limits<double>::infinity()};
    glm::dvec3 max{-std::numeric_limits<double>::infinity()};

    void include(const glm::dvec3& point);
    [[nodiscard]] glm::dvec3 center() const { return min / 2.0 + max / 2.0; }
    [[nodiscard]] double longest_side() const;
};

/// The box around the vertices after node transforms, without animation, skinning or morphing.
/// A position that is not finite is an Error.
[[nodiscard]] ModelBounds rest_bounds(const Model& model);

/// What a pose changes of a mesh's vertices.
struct MeshShape {
    std::vector<glm::vec3> positions{};
    std::vector<glm::vec3> normals{};
    std::vector<glm::vec4> tangents{};
};

/// An instance at one moment: morphed, skinned, and put where its node is. The model must outlive
/// it.
class PosedMesh {
public:
    /// In the model's space.
    [[nodiscard]] glm::dvec3 position(std::size_t vertex) const;
    /// Whether it is a mirror image of its mesh, so that its front faces run clockwise.
    [[nodiscard]] bool mirrored() const;

    /// In the space that `from_model` leads to; that is applied before anything is rounded to
    /// float.
    [[nodiscard]] MeshShape shape(const glm::dmat4& from_model = glm::dmat4{1}) const;
    /// The same in place, for arrays that were taken from the mesh.
    void reshape(MeshShape& rest, const glm::dmat4& from_model) const;

private:
    friend class ModelPose;
    PosedMesh() = default;

    [[nodiscard]] glm::dmat4 matrix_of(std::size_t vertex) const;
    [[nodiscard]] glm::vec3 morphed(glm::vec3 rest, std::vector<glm::vec3> MorphTarget::*offsets,
                                    std::size_t vertex) const;

    const ModelMesh* mesh_ = nullptr;
    glm::dmat4 matrix_{1};
    std::vector<glm::dmat4> palette_;
    std::vector<float> morph_weights_;
};

/// Where a model's nodes are at one moment. The model must outlive it.
class ModelPose {
public:
    /// Without an animation, the nodes and morph weights are at rest. An animation loops; one that
    /// the model lacks is an Error.
    explicit ModelPose(const Model& model, int animation = no_index, double seconds = 0);

    /// From the node's space to the model's.
    [[nodiscard]] const glm::dmat4& matrix(int node) const { return matrices_[node]; }
    /// One for each of the first morph targets of the node's meshes; the others have 0.
    [[nodiscard]] const std::vector<float>& morph_weights(int node) const {
        return morph_weights_[node];
    }
    /// For each of the mesh's joints, from the mesh's space to the model's: the matrix palette.
    [[nodiscard]] std::vector<glm::dmat4> skinning_matrices(int mesh) const;

    [[nodiscard]] PosedMesh mesh(MeshInstance instance) const;

private:
    const Model* model_;
    std::vector<glm::dmat4> matrices_;
    std::vector<std::vector<float>> morph_weights_;
};

}  // namespace rastrum::models
