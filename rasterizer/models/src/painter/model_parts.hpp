#pragma once

#include <rastrum/models/model_painter.hpp>

namespace rastrum::models {

/// A model's instances on a device, posed.
class ModelParts {
public:
    /// What drawing a part takes besides its ModelPart.
    struct Extra {
        std::vector<glm::vec3> positions_to_sort{};  ///< if it is blended
        bool has_normals = false;
    };

    ModelParts(Device device, Model model, const glm::dmat4& from_model);

    void animate(int animation, double seconds);

    [[nodiscard]] const Device& device() const { return device_; }
    [[nodiscard]] std::span<const ModelPart> parts() const { return parts_; }
    [[nodiscard]] const Extra& extra(std::size_t part) const { return extras_[part]; }
    /// Only its indices are sure to be left.
    [[nodiscard]] const ModelMesh& mesh_of(const ModelPart& part) const {
        return model_.meshes[part.instance.mesh];
    }
    [[nodiscard]] std::size_t count(Topology topology) const { return model_.count(topology); }

    /// Each edge of a part's triangles once, as lines; made when first needed.
    [[nodiscard]] IndexBuffer edges_of(const ModelPart& part);

private:
    [[nodiscard]] ModelPart part_for(ModelMesh& mesh, const ModelSurface& surface) const;
    void place(std::size_t index, const PosedMesh& posed, MeshShape shape);

    Device device_;
    Model model_;
    glm::dmat4 from_model_;
    std::vector<ModelPart> parts_;
    std::vector<Extra> extras_;
    std::vector<IndexBuffer> edges_;  ///< for each mesh
};

}  // namespace rastrum::models
