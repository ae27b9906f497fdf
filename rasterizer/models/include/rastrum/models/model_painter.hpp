#pragma once

#include <memory>
#include <rastrum/device.hpp>
#include <rastrum/models/model_pose.hpp>
#include <rastrum/models/model_stage.hpp>
#include <rastrum/shaders/metallic_roughness.hpp>
#include <span>

namespace rastrum::models {

/// One instance of a mesh on a device. Your own shaders draw it with
/// `frame.draw(vertex_shader, fragment_shader, part.vertices, part.indices, part.state)`.
struct ModelPart {
    MeshInstance instance{};
    /// Posed. The uvs hold two of the sets that its maps use; the base color's is in xy.
    VertexLayout<shaders::MaterialVertex<float>> vertices{};
    IndexBuffer indices{};
    DrawState state{};  ///< its label, mode, culling, winding and depth test
    /// Its factors and samplers. A map that it lacks has an empty sampler.
    shaders::MetallicRoughnessMaterial material{};
    ModelSurface surface{};  ///< the rest of its material, such as how alpha is meant
};

/// What a painter looks through. Its lights move with the camera.
struct ModelCamera {
    glm::mat4 view_projection{1};
    glm::vec3 eye{0};
    glm::mat3 orientation{1};  ///< columns: right, up and back

    [[nodiscard]] static ModelCamera of(const glm::mat4& projection, const glm::mat4& view);
    [[nodiscard]] static ModelCamera of(const StageCamera& camera);
};

struct PaintOptions {
    enum class Shading { lit, unlit, normals, wireframe };

    Shading shading = Shading::lit;
    glm::mat4 to_world{1};       ///< moves the model for this picture
    glm::vec3 wire_color{0.7f};  ///< linear
};

/// Holds a model's buffers and textures, and draws them with the stock shaders. Vertices are posed
/// on the CPU, so any shader serves any number of joints and morph targets.
class ModelPainter {
public:
    /// `from_model` is applied to the vertices; a ModelStage's fits them in the unit sphere. A
    /// model that is moved in gives up its memory as the device takes it.
    ModelPainter(Device device, Model model, const glm::dmat4& from_model = glm::dmat4{1});
    ModelPainter(ModelPainter&& other) noexcept;
    ModelPainter& operator=(ModelPainter&& other) noexcept;
    ~ModelPainter();

    /// Poses the parts as a ModelPose would. They start at rest.
    void animate(int animation, double seconds);

    [[nodiscard]] std::span<const ModelPart> parts() const;

    /// Draws over what the frame holds, blended triangles last and from back to front.
    void draw(const Framebuffer& frame, const ModelCamera& camera,
              const PaintOptions& options = {}) const;

private:
    struct Contents;
    std::unique_ptr<Contents> contents_;
};

/// Clears color and depth, so that the picture shows this sRGB color whatever the frame's format.
void clear_to_srgb(const Framebuffer& frame, const glm::vec4& color);

/// Clears the frame and draws the model so that it fills it, at a moment of its first animation.
/// In a frame of Format::srgb8_alpha8, this is the picture that `rastrum render` makes.
void draw_model(const Device& device, const Framebuffer& frame, Model model, double seconds = 0);

}  // namespace rastrum::models
