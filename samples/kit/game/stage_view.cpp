#include "kit/game/stage_view.hpp"

#include "kit/viewports.hpp"

namespace rastrum::kit {

StageView::StageView(Framebuffer frame, const Camera& camera, const LightRig& rig, const Lens& lens,
                     std::optional<Rect> viewport)
    : frame_(std::move(frame)),
      viewport_(viewport.value_or(Rect{0, 0, frame_.width(), frame_.height()})),
      camera_(camera),
      projection_(lens.projection(aspect_of(viewport_))),
      model_view_(camera.view()),
      sun_(rig.sun) {
    // Left in world space, the sun would turn with the camera.
    sun_.to_light = glm::mat3{model_view_.top()} * sun_.to_light;
    frame_.clear({.color = {rig.sky, 1}, .scissor = viewport});
}

glm::mat4 StageView::to_clip(const glm::mat4& model) const {
    return projection_ * (model_view_.top() * model);
}

DrawState StageView::state(std::string label, Mode mode) const {
    return {
        .label = std::move(label), .mode = mode, .viewport = viewport_, .depth = DepthTest::less};
}

void StageView::for_each_part(const Prop& prop, const glm::mat4& model, const PartVisitor& visit) {
    model_view_.push(model);
    const auto matrices = shaders::ObjectMatrices::of(projection_, model_view_.top());
    const DrawState prop_state = state(prop.name());
    for (const Prop::Part& part : prop.parts()) visit(part, matrices, prop_state);
    model_view_.pop();
}

void StageView::draw(const Stage& stage) {
    for (const StageObject& object : stage) draw(*object.prop, object.model);
}

void StageView::draw(const Prop& prop, const glm::mat4& model,
                     const shaders::BlinnPhongMaterial* instead) {
    for_each_part(prop, model,
                  [&](const Prop::Part& part, const shaders::ObjectMatrices& matrices,
                      const DrawState& prop_state) {
                      const auto& material = instead != nullptr ? *instead : part.material;
                      frame_.draw(shaders::PassEyeSpace{matrices},
                                  shaders::BlinnPhongPerFragment{sun_, material},
                                  part.buffers.vertices, part.buffers.indices, prop_state);
                  });
}

void StageView::draw(std::span<const SkinPart> skin, const shaders::JointPalette& palette,
                     const glm::mat4& model) {
    const shaders::Skinned<shaders::PassEyeSpace> posed{
        palette, {shaders::ObjectMatrices::of(projection_, model_view_.top() * model)}};
    for (const SkinPart& part : skin) {
        frame_.draw(posed, shaders::BlinnPhongPerFragment{sun_, part.material}, part.vertices,
                    part.indices, state("skin"));
    }
}

}  // namespace rastrum::kit
