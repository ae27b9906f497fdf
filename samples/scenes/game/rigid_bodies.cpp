#include "kit/game/physics.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

enum class Drop { on_the_road, with_a_pile, on_a_bump };

class RigidBodies : public Scene {
public:
    RigidBodies(Canvas& canvas, Drop drop) : Scene(canvas) {
        if (drop == Drop::on_a_bump) {
            camera_ = Camera::looking({0, 90, 200}, {20, 30, -50});
            stage_ = {{1, std::make_shared<const Prop>(desert(device, Landscape::steps))}};
            start_.add_static(std::make_shared<const Terrain>(terrain_of(Landscape::steps)));
        } else {
            camera_ = Camera::looking({-15, 60, 260}, {-10, 50, 120});
            stage_ = compound(device, materials_);
            start_.add_static(GroundPlane{});
        }
        const glm::vec3 release =
            drop == Drop::on_a_bump ? glm::vec3{30, 100, -50} : glm::vec3{0, 100, 120};
        big_ball_ = start_.add_ball({.position = release, .radius = 20, .mass = 50});
        if (drop == Drop::with_a_pile) add_pile();
        world_ = start_;
    }

    void handle(const Event& event) override {
        if (event.pressed(Key::r)) world_ = start_;
    }

    void tick() override {
        for (int step = 0; step < PhysicsWorld::steps_per_tick; ++step) world_.step();
    }

    void draw() override {
        StageView view(frame, camera_, day);
        view.draw(stage_);
        for (const auto& [id, ball] : world_.balls()) {
            view.draw(sphere_, translation(ball.position) * scaling(ball.radius),
                      id == big_ball_ ? &materials_.rust : &materials_.red);
        }
    }

private:
    /// Five small balls above the big one, between two solid buildings.
    void add_pile() {
        for (const float index : {0.f, 1.f, 2.f, 3.f, 4.f}) {
            const float angle = radians(144 * index);
            const glm::vec3 position{6 * glsl::cos(angle), 135 + 20 * index,
                                     120 + 6 * glsl::sin(angle)};
            start_.add_ball({.position = position, .radius = 8, .mass = 5});
        }
        start_.add_static(stage_[1].box());
        start_.add_static(stage_[2].box());
    }

    Materials materials_ = Materials::textured(device);
    Prop sphere_{device, "ball", {{solids::ball({0, 0, 0}, 1, 32), {}}}};
    Camera camera_;
    Stage stage_;
    PhysicsWorld start_;
    PhysicsWorld world_;
    BodyId big_ball_ = 0;
};

const Registration rigid_bodies{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/rigid-bodies",
         .title = "Rigid bodies",
         .summary = "A ball falls and bounces in fixed steps; drawing only reads where it is.",
         .chapter = 7,
         .order = 1,
         .time = 3,
         .tick_seconds = tick_seconds,
         .controls = {{"R", "drop again"}},
         .variants = {{.name = "pile",
                       .summary = "Five light balls scatter off the heavy one.",
                       .time = 9,
                       .create = create<RigidBodies>(Drop::with_a_pile)},
                      {.name = "bump",
                       .summary = "A slope of the terrain turns the ball aside.",
                       .time = 9,
                       .create = create<RigidBodies>(Drop::on_a_bump)}},
         .create = create<RigidBodies>(Drop::on_the_road)});
}};

}  // namespace
}  // namespace rastrum::scenes::game
