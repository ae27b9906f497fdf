#include "kit/game/threejs_painter.hpp"
#include "kit/scene/assets.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class JsonModel : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const BoundingSphere& bounds = painter_.bounds();
        const glm::mat4 turn = rotation_x(20) * rotation_y(30 + turned(30));
        const glm::mat4 model_view = translation({0, 0, -3.2}) * turn * scaling(1 / bounds.radius) *
                                     translation(-bounds.center);
        const BlinnPhongLight light{.to_light = studio_light.to_light,
                                    .ambient = glm::vec3{0.3f},
                                    .diffuse = glm::vec3{0.7f},
                                    .specular = glm::vec3{0.3f}};
        frame.clear({.color = gray(0.6f)});
        painter_.draw(frame, {small_projection(aspect()) * model_view, model_view, glm::mat3{turn}},
                      light, precise_time());
    }

private:
    [[nodiscard]] std::filesystem::path file() const {
        if (options.text("file").empty()) return asset_path("models/fish.json");
        return options.text("file");
    }

    ThreeJsPainter painter_{device, file()};
};

const Registration json_model{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/json-model",
         .title = "JSON model",
         .summary = "A three.js JSON file brings faces, materials, a skeleton and a clip.",
         .chapter = 2,
         .order = 1,
         .size = small_canvas,
         .options = {Option::text("file", "", "A three.js JSON file to show instead of the fish")},
         .create = create<JsonModel>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
