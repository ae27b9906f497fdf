#pragma once

#include <functional>
#include <optional>
#include <rastrum/shaders/skinning.hpp>

#include "kit/game/cameras.hpp"
#include "kit/game/matrix_stack.hpp"
#include "kit/game/stage.hpp"
#include "kit/kit.hpp"

namespace rastrum::kit {

/// The light on a stage, and the color behind it.
struct LightRig {
    shaders::BlinnPhongLight sun;  ///< with its direction in world space
    glm::vec3 sky{0};
};

/// A skinned mesh of one material, on a device.
struct SkinPart {
    Buffer<shaders::SkinVertex<float>> vertices;
    IndexBuffer indices;
    shaders::BlinnPhongMaterial material;
};

/// One camera's picture of a stage in one frame. Making it clears its viewport to the sky; it then
/// draws with the depth test on, lit per fragment.
class StageView {
public:
    using PartVisitor =
        std::function<void(const Prop::Part&, const shaders::ObjectMatrices&, const DrawState&)>;

    StageView(Framebuffer frame, const Camera& camera, const LightRig& rig, const Lens& lens = {},
              std::optional<Rect> viewport = {});

    [[nodiscard]] const Framebuffer& frame() const { return frame_; }
    [[nodiscard]] const Camera& camera() const { return camera_; }
    [[nodiscard]] const shaders::BlinnPhongLight& sun() const { return sun_; }  ///< in eye space
    [[nodiscard]] glm::mat4 to_clip(const glm::mat4& model = glm::mat4{1}) const;
    [[nodiscard]] DrawState state(std::string label, Mode mode = Mode::triangles) const;

    void draw(const Stage& stage);
    /// In its own materials, or all in another one.
    void draw(const Prop& prop, const glm::mat4& model,
              const shaders::BlinnPhongMaterial* instead = nullptr);
    void draw(std::span<const SkinPart> skin, const shaders::JointPalette& palette,
              const glm::mat4& model);

    /// For drawing with other shaders: gives each part with its matrices and its state.
    void for_each_part(const Prop& prop, const glm::mat4& model, const PartVisitor& visit);

private:
    Framebuffer frame_;
    Rect viewport_;
    Camera camera_;
    glm::mat4 projection_;
    MatrixStack model_view_;
    shaders::BlinnPhongLight sun_;
};

}  // namespace rastrum::kit
