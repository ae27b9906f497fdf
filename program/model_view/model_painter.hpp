#pragma once

#include <rastrum/device.hpp>
#include <rastrum/shaders/metallic_roughness.hpp>
#include <vector>

#include "program/model_view/model_options.hpp"
#include "program/model_view/model_stage.hpp"

namespace rastrum::app {

/// Holds a model's buffers and textures, and draws them under lights that move with the camera.
/// Vertices are posed on the CPU, so one shader pair serves any number of joints and targets.
class ModelPainter {
public:
    /// The model must outlive the painter.
    ModelPainter(Device device, const models::Model& model);

    /// Needed once before `paint`, and again whenever the model moves.
    void place(const models::ModelPose& pose, const ModelStage& stage);

    /// Clears the frame and draws the model.
    void paint(const Framebuffer& frame, const StageCamera& camera, const ModelOptions& options);

private:
    struct Part {
        models::MeshInstance instance{};
        const models::ModelMesh* mesh = nullptr;
        const models::ModelSurface* surface = nullptr;
        std::string label{};
        Buffer<models::ModelVertex> vertices{};
        std::vector<models::ModelVertex> vertices_to_sort{};  ///< if it is blended
        bool mirrored = false;
        bool has_normals = false;
    };

    /// What all draws of one picture share.
    struct Picture {
        const Framebuffer& frame;
        shaders::PassMaterial transform;
        shaders::MetallicRoughness shader;
        float line_width;
    };

    void paint_wireframe(const Picture& picture, const glm::vec3& background);
    void paint_blended(const Picture& picture) const;
    [[nodiscard]] shaders::MetallicRoughness shader_of(const Part& part,
                                                       const Picture& picture) const;
    [[nodiscard]] DrawState state_of(const Part& part, const Picture& picture) const;
    static void draw(const Part& part, const IndexBuffer& indices, const Picture& picture,
                     const shaders::MetallicRoughness& shader, const DrawState& state);

    Device device_;
    glm::vec4 backdrop_;
    std::vector<shaders::MetallicRoughnessMaterial> materials_;
    std::vector<IndexBuffer> indices_;  ///< for each mesh
    std::vector<IndexBuffer> edges_;    ///< the same, made when first needed
    std::vector<Part> parts_;
    std::size_t points_;
    bool marks_on_faces_;  ///< whether there are triangles as well as lines or points
};

}  // namespace rastrum::app
