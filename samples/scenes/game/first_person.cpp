#include <cmath>
#include <memory>

#include "kit/shooter/armory.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

struct FirstPersonSetup {
    Camera start = street();
    SteeredCamera<FreeCamera>::Yaw yaw = nullptr;
    SamplerState sampling = SamplerState::trilinear;
    bool hands = true;
    bool physics = false;
};

/// The game, as the player sees it. Chapters 6 and 7 show its parts one at a time.
class FirstPerson : public Scene {
public:
    FirstPerson(Canvas& canvas, const FirstPersonSetup& setup)
        : Scene(canvas),
          camera_(FreeCamera{setup.start}, setup.yaw),
          hands_(setup.hands),
          stage_(compound(device, Materials::textured(device, setup.sampling))) {
        if (setup.physics) {
            weapons_ = std::make_unique<SimulatedWeapons>(obstacles_of(stage_));
        } else {
            weapons_ = std::make_unique<AnimatedWeapons>();
        }
    }

    void handle(const Event& event) override {
        camera_.handle(event, nominal_size());
        if (event.pressed(Key::space)) weapons_->fire(weapons_->next_bullet(), now(), camera());
        if (event.pressed(Key::enter)) weapons_->throw_grenade(now());
    }

    void tick() override { weapons_->update(now(), camera()); }

    void draw() override {
        const WeaponPoses poses = weapons_->poses(now());
        StageView view(frame, camera(), day);
        view.draw(stage_);
        if (hands_) armory_.draw_hands(view, poses);
        armory_.draw_projectiles(view, poses);
    }

    [[nodiscard]] static std::vector<Control> controls() {
        return free_camera_controls({{"Space", "fire"}, {"Enter", "throw a grenade"}});
    }

private:
    [[nodiscard]] Tick now() const { return tick_at(precise_time()); }
    [[nodiscard]] Camera camera() const { return camera_.at(precise_time()); }

    SteeredCamera<FreeCamera> camera_;
    bool hands_;
    Stage stage_;
    Armory armory_{device};
    std::unique_ptr<Weapons> weapons_;
};

SceneFactory first_person(const FirstPersonSetup& setup) { return create<FirstPerson>(setup); }

float looking_around(double time) {
    return 25 * glsl::sin(radians(static_cast<float>(std::fmod(60 * time, 360))));
}

float sweeping_right(double time) {
    return 15 - 0.5f * static_cast<float>(std::min(tick_at(time), 60));
}

Script ten_shots() {
    Script script;
    for (Tick tick = 0; tick < 60; tick += 6) script.at(time_of_tick(tick)).press(Key::space);
    return script;
}

const Registration hand_and_bullets{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/first-person",
         .title = "First person",
         .summary = "A hand drawn under the camera's own matrix stays in place as the view turns.",
         .chapter = 6,
         .tick_seconds = tick_seconds,
         .controls = FirstPerson::controls(),
         .variants = {{.name = "turned",
                       .summary = "The street has turned; the hand covers the same pixels.",
                       .time = 1.5},
                      {.name = "overview",
                       .summary = "The textured stage from above.",
                       .create = first_person({.start = overview(), .hands = false})},
                      {.name = "nearest",
                       .summary = "With the book's nearest filter, distant textures sparkle.",
                       .create = first_person(
                           {.yaw = looking_around, .sampling = SamplerState::nearest})}},
         .create = first_person({.yaw = looking_around})});
    catalog.add(
        {.id = "game/bullets",
         .title = "Bullets",
         .summary =
             "Each bullet of a pool flies straight on from where the camera was when it was fired.",
         .chapter = 6,
         .order = 3,
         .time = time_of_tick(60),
         .tick_seconds = tick_seconds,
         .controls = FirstPerson::controls(),
         .script = ten_shots(),
         .create = first_person({.yaw = sweeping_right})});
}};

const Registration grenades{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/grenade",
         .title = "Grenade",
         .summary =
             "Three animations in a chain: a wind-up, a flight along a spline, and an explosion.",
         .chapter = 6,
         .order = 4,
         .time = time_of_tick(81),
         .tick_seconds = tick_seconds,
         .controls = FirstPerson::controls(),
         .script = Script{}.press(Key::enter),
         .variants = {{.name = "wind-up",
                       .summary = "The left hand swings forward.",
                       .time = time_of_tick(8)},
                      {.name = "flight",
                       .summary = "The grenade follows a B-spline.",
                       .time = time_of_tick(31)}},
         .create = first_person({})});
    catalog.add({.id = "game/physics-grenade",
                 .title = "Physics grenade",
                 .summary = "An impulse throws the grenade, and its first collision sets it off.",
                 .chapter = 7,
                 .order = 2,
                 .time = time_of_tick(153),
                 .tick_seconds = tick_seconds,
                 .controls = FirstPerson::controls(),
                 .script = Script{}.press(Key::enter),
                 .variants = {{.name = "flight",
                               .summary = "The grenade at the top of its arc.",
                               .time = time_of_tick(76)}},
                 .create = first_person({.physics = true})});
}};

}  // namespace
}  // namespace rastrum::scenes::game
