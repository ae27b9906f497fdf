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

/// A model at one moment: where its nodes are, and so its morphed and skinned vertices. The
/// model must outlive it.
class ModelPose {
public:
    /// Without an animation, the nodes and morph weights are at rest. An animation loops.
    explicit ModelPose(const Model& model, const ModelAnimation* animation = nullptr,
                       double time = 0);

    /// From the node's space to the model's.
    [[nodiscard]] const glm::dmat4& matrix(int node) const { return matrices_[node]; }

    /// In the model's space.
    [[nodiscard]] std::vector<glm::dvec3> positions(MeshInstance instance) const;

    /// In the space that `from_model` leads to; it is applied before anything is rounded to float.
    [[nodiscard]] std::vector<ModelVertex> vertices(MeshInstance instance,
                                                    const glm::dmat4& from_model) const;

    /// Whether the instance is a mirror image of its mesh, so that its front faces run clockwise.
    [[nodiscard]] bool mirrored(MeshInstance instance) const;

private:
    [[nodiscard]] ModelVertex morphed(MeshInstance instance, std::size_t vertex) const;
    template <class Visit> void visit_vertices(MeshInstance instance, Visit visit) const;

    const Model* model_;
    std::vector<glm::dmat4> matrices_;
    std::vector<std::vector<float>> morph_weights_;
};

}  // namespace rastrum::models
