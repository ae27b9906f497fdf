#pragma once

#include <rastrum/shaders/diffuse.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

/// What the two arms of chapter 9 share: orange boxes, and joints that keys turn.
class RobotArm : public Scene {
public:
    using Scene::Scene;

protected:
    static constexpr float degrees_per_press = 3;

    /// Draws a box that stands on the origin of `model`.
    void draw_box(std::string label, const glm::mat4& model, const glm::vec3& box_size) const {
        const glm::mat4 camera = perspective(50, aspect(), 1, 100) * look_at({20, 10, 30});
        const DiffusePerVertex lighting{
            .matrices = ObjectMatrices::of(camera, model * scaling(box_size)),
            .light = {.source = normalize(glm::vec3{0, 0.5f, 0.7f})},
            .emissive = glm::vec3{0.1f}};
        frame.draw(lighting, InterpolatedColor{}, box_.vertices, box_.indices,
                   {.label = std::move(label), .depth = DepthTest::less});
    }

private:
    MeshBuffers box_ = upload(
        device,
        painted(transformed(cube_mesh(), scaling(0.5f) * translation({0, 1, 0})), {1, 0.4f, 0, 1}));
};

}  // namespace rastrum::scenes::guide
