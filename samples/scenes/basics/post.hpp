#pragma once

#include <rastrum/shaders/solid_color.hpp>

#include "kit/scene/catalog.hpp"

/// What the five posts have in common.
namespace rastrum::scenes::basics {

using shaders::PositionOnly, shaders::SolidColor;
using Vertex = shaders::PositionVertex<float>;

inline const Clear dark_blue{.color = {0, 0, 0.5f, 1}};

/// A scene that turns about the three axes, by whole degrees at each tick.
class Spinning : public kit::Scene {
public:
    using Scene::Scene;

    void handle(const kit::Event& event) override {
        if (event.clicked()) paused_ = !paused_;
    }

    void tick() override {
        if (paused_) return;
        const glm::ivec3 step{options.integer("dx"), options.integer("dy"), options.integer("dz")};
        angles_ = (angles_ + step + 360) % 360;
    }

    /// Adds the clock, the click and the options of the turning to a scene's entry.
    static kit::SceneInfo describe(glm::ivec3 step, kit::SceneInfo scene) {
        scene.tick_seconds = 0.04;
        scene.controls = {{"Click", "stop or go on"}};
        scene.options.insert(scene.options.begin(),
                             {kit::Option::integer("dx", step.x, -2, 2, "Degrees a tick about x"),
                              kit::Option::integer("dy", step.y, -2, 2, "Degrees a tick about y"),
                              kit::Option::integer("dz", step.z, -2, 2, "Degrees a tick about z")});
        return scene;
    }

protected:
    [[nodiscard]] glm::mat4 spin() const {
        const glm::vec3 angles{angles_};
        return rotation_z(angles.z) * rotation_y(angles.y) * rotation_x(angles.x);
    }

    /// Posts 3 and 4 list the matrix row by row where WebGL reads columns, so they turn backward.
    [[nodiscard]] glm::mat4 transposed_spin() const { return glsl::transpose(spin()); }

private:
    glm::ivec3 angles_{0};
    bool paused_ = false;
};

}  // namespace rastrum::scenes::basics
