#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

template <class CameraType> class CameraTour : public Scene {
public:
    CameraTour(Canvas& canvas, const SteeredCamera<CameraType>& camera)
        : Scene(canvas), camera_(camera) {}

    void handle(const Event& event) override { camera_.handle(event, nominal_size()); }

    void draw() override {
        StageView view(frame, camera_.at(precise_time()), day);
        view.draw(stage_);
    }

private:
    SteeredCamera<CameraType> camera_;
    Stage stage_ = compound(device, Materials{});
};

SceneFactory flying_from(const Camera& start) {
    return create<CameraTour<FreeCamera>>(SteeredCamera{FreeCamera{start}});
}

/// One key every ten ticks.
Script flight_over_the_street() {
    Script script;
    Tick tick = 0;
    const auto press = [&](Key key, int times) {
        for (int count = 0; count < times; ++count) script.at(time_of_tick(tick += 10)).press(key);
    };
    press(Key::up, 10);
    press(Key::w, 3);
    script.shift();
    press(Key::left, 2);
    press(Key::d, 2);
    press(Key::down, 1);
    return script;
}

const Registration free_camera{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/free-camera",
         .title = "Free camera",
         .summary = "A camera of three perpendicular vectors that yaws, pitches and rolls.",
         .chapter = 5,
         .time = time_of_tick(180),
         .controls = free_camera_controls(),
         .script = flight_over_the_street(),
         .variants = {{.name = "top",
                       .summary = "From far above, the compound is a map.",
                       .script = Script{},
                       .create = flying_from(Camera::looking({-15, 600, 1}, {-15, 0, 0}))},
                      {.name = "from-skyline",
                       .summary = "The street from its other end.",
                       .script = Script{},
                       .create = flying_from(Camera::looking({-15, 40, -290}, {-15, 20, 0}))}},
         .create = flying_from(overview())});
}};

const Registration orbit_camera{[](Catalog& catalog) {
    const PivotCamera start({0, 20, -100}, {0, 20, 0}, 60, 300);
    PivotCamera raised = start;
    raised.move_back(140);
    raised.pitch(28);
    const auto circling = [](double time) { return static_cast<float>(std::fmod(18 * time, 360)); };
    catalog.add(
        {.id = "game/orbit-camera",
         .title = "Orbit camera",
         .summary = "A camera that circles a point, between a least and a greatest distance.",
         .chapter = 5,
         .time = 10,
         .controls = pivot_camera_controls(),
         .variants = {{.name = "start",
                       .summary =
                           "Where the book's camera starts: level, looking back down the road.",
                       .create = create<CameraTour<PivotCamera>>(SteeredCamera{start})}},
         .create = create<CameraTour<PivotCamera>>(SteeredCamera{raised, circling})});
}};

}  // namespace
}  // namespace rastrum::scenes::game
