#include <optional>

#include "kit/shooter/figure.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class WalkCycle : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        if (!event.pressed(Key::space)) return;
        walked_ = clip_time();
        walking_since_ = walking_since_ ? std::nullopt : std::optional{precise_time()};
    }

    void draw() override {
        StageView view(frame, Camera::looking({-15, 13, 142}, {-15, 10, 100}), day);
        for (int walker = 0; walker < 4; ++walker) {
            figure_.draw(view, walking_pose(clip_time() + 0.25 * walker),
                         translation({-36 + 14 * walker, 0, 100}) * rotation_y(90));
        }
        view.draw(stage_);
    }

private:
    [[nodiscard]] double clip_time() const {
        return walked_ + (walking_since_ ? precise_time() - *walking_since_ : 0);
    }

    Stage stage_ = textured_compound(device);
    Figure figure_{device, Materials{}.green};
    double walked_ = 0;  ///< seconds, up to the last press of Space
    std::optional<double> walking_since_ = 0;
};

const Registration walk_cycle{[](Catalog& catalog) {
    catalog.add({.id = "game/walk-cycle",
                 .title = "Walk cycle",
                 .summary = "Four figures play the same five keyframes, each a quarter of a second "
                            "ahead of the last.",
                 .chapter = 8,
                 .order = 1,
                 .controls = {{"Space", "stand still, or walk on"}},
                 .variants = {{.name = "between",
                               .summary = "Halfway between two keys, every joint is interpolated.",
                               .time = 0.125}},
                 .create = create<WalkCycle>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
