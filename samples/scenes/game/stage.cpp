#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class PlainStage : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        StageView view(frame, overview(), options.text("light") == "day" ? day : dusk);
        view.draw(stage_);
    }

private:
    Stage stage_ = compound(device, Materials{});
};

const Registration plain_stage{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/stage",
         .title = "Stage",
         .summary = "Eighteen objects share their meshes, and a matrix stack places each.",
         .chapter = 3,
         .options = {Option::choice("light", {"day", "dusk"}, "The sun and the sky")},
         .variants = {{.name = "dusk",
                       .summary =
                           "Under the book's own sun, walls along the road get only ambient light.",
                       .set = {"light=dusk"}}},
         .create = create<PlainStage>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
