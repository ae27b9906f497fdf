#include <cmath>

#include "kit/game/label.hpp"
#include "kit/shooter/figure.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

float swaying(double time) {
    return 30 * glsl::sin(radians(static_cast<float>(std::fmod(45 * time, 360))));
}

class Labels : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override { camera_.handle(event, nominal_size()); }

    void draw() override {
        StageView view(frame, camera_.at(precise_time()), day);
        const Pose pose = walking_pose(precise_time());
        const auto draw_person = [&](const Figure& figure, const Label& label, glm::vec3 feet) {
            figure.draw(view, pose, translation(feet));
            label.draw_above(view, feet);
        };
        mr_green_.set_power(full_power - steps_in(precise_time(), 1) % (full_power + 1));
        draw_person(red_, mr_red_, {-36, 0, 100});
        draw_person(green_, mr_green_, {-15, 0, 90});
        draw_person(green_, watchman_, {4, 0, 105});
        view.draw(stage_);

        const auto scaled = [&](int pixels) { return pixels * size().y / nominal_size().y; };
        const int margin = scaled(16);
        const int side = scaled(128);
        score_.draw_over(frame, {margin, size().y - margin - side, side, side});
    }

private:
    SteeredCamera<PivotCamera> camera_{{{-15, 22, 160}, {-15, 16, 100}, 20, 300}, swaying};
    Stage stage_ = textured_compound(device);
    Figure red_{device, Materials{}.red};
    Figure green_{device, Materials{}.green};
    Label mr_red_{device, "Mr. Red", 7};
    Label mr_green_{device, "Mr. Green", full_power};
    Label watchman_{device, "Night Watchman", 3};
    Label score_{device, "Score 120", full_power};
};

const Registration labels{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/labels",
         .title = "Labels",
         .summary =
             "Text and a power bar are drawn into a texture, on a quad that faces the camera.",
         .chapter = 10,
         .controls = pivot_camera_controls(),
         .variants = {{.name = "turned",
                       .summary = "The camera has moved, and the signs are still upright squares.",
                       .time = 2}},
         .create = create<Labels>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
