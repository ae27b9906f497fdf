#include <rastrum/transforms.hpp>

#include "helpers/errors.hpp"
#include "helpers/near.hpp"
#include "kit/game/physics.hpp"

namespace rastrum::kit {
using test::Near;

namespace {

void run_steps(PhysicsWorld& world, int steps) {
    for (int step = 0; step < steps; ++step) world.step();
}

int steps_until_contact(PhysicsWorld& world, const Ball& ball) {
    int steps = 0;
    for (; ball.collisions.empty() && steps < 10'000; ++steps) world.step();
    return steps;
}

}  // namespace

TEST_CASE("a dropped ball bounces ever lower and comes to rest") {
    PhysicsWorld world;
    const BodyId ground = world.add_static(GroundPlane{});
    const Ball& ball = world.ball(world.add_ball({{0, 100, 120}, 20, 50}));
    run_steps(world, 300);
    CHECK(ball.position == Near{{0, 55.753f, 120}, 0.001f});
    REQUIRE(300 + steps_until_contact(world, ball) == 404);
    CHECK(ball.collisions[0].other == ground);
    run_steps(world, 600 - 404);
    CHECK(ball.position == Near{{0, 47.640f, 120}, 0.001f});
    while (ball.velocity.y > 0) world.step();
    CHECK(ball.position == Near{{0, 48.67f, 120}, 0.01f});
    run_steps(world, 3000);
    CHECK(ball.position == Near{{0, 20, 120}});
    CHECK(ball.velocity == Near{{0, 0, 0}});
}

TEST_CASE("an impulse throws a grenade") {
    PhysicsWorld world;
    world.add_static(GroundPlane{});
    Ball& ball = world.ball(world.add_ball({{-11.5f, 15, 140}, 10, 10}));
    ball.apply_impulse({0, 180, -800});
    run_steps(world, 180);
    CHECK(ball.position == Near{{-11.5f, 31.436f, -4}, 0.002f});
    REQUIRE(180 + steps_until_contact(world, ball) == 393);
    CHECK(ball.collisions[0].position == Near{{-11.5f, 9.87f, -174.4f}, 0.01f});
}

TEST_CASE("a force acts for one step") {
    PhysicsWorld world;
    Ball& ball = world.ball(world.add_ball({.mass = 2, .force = {200, 0, 0}}));
    run_steps(world, 10);
    CHECK(ball.velocity == Near{{1, -0.98f, 0}});
}

TEST_CASE("two balls keep their momentum and part at 0.6 of their approach") {
    PhysicsWorld world;
    const Ball& heavy = world.ball(world.add_ball({{0, 0, 0}, 1, 3, {10, 0, 0}}));
    const Ball& light = world.ball(world.add_ball({{2, 0, 0}, 1, 1}));
    world.step();
    CHECK(heavy.velocity.x == doctest::Approx(6));
    CHECK(light.velocity.x == doctest::Approx(12));
    CHECK(light.position.x - heavy.position.x == doctest::Approx(2));
}

TEST_CASE("a turned box pushes a ball out by its nearest face, from inside too") {
    for (const float start : {2.5f, 1.5f}) {
        PhysicsWorld world;
        world.add_static(OrientedBox{{{-9, -9, -2}, {9, 9, 2}}, rotation_y(90)});
        const Ball& ball = world.ball(world.add_ball({{start, 0, 0}, 1, 1, {-10, 0, 5}}));
        world.step();
        CHECK(ball.position.x == doctest::Approx(3));
        CHECK(ball.velocity == Near{{6, -0.098f * 0.98f, 4.9f}});
    }
}

TEST_CASE("a ball rolls down sloping terrain, and falls beyond its edge") {
    PhysicsWorld world;
    world.add_static(std::make_shared<const Terrain>(
        glm::vec2{100}, glm::ivec2{4}, [](glm::vec2 ground, glm::vec2) { return ground.x; }));
    const Ball& on = world.ball(world.add_ball({{0, 3, 0}}));
    const Ball& beyond = world.ball(world.add_ball({{60, 3, 0}}));
    run_steps(world, 300);
    CHECK(on.position.x < -1);
    CHECK(on.position.y - on.position.x == doctest::Approx(1.41421).epsilon(0.01));
    CHECK(beyond.position.y < -40);
}

TEST_CASE("a scripted ball reports contacts but stays where it is put") {
    PhysicsWorld world;
    world.add_static(GroundPlane{});
    const BodyId id = world.add_ball({.position = {0, 0.5f, 0}, .scripted = true});
    world.step();
    CHECK(world.ball(id).position == Near{{0, 0.5f, 0}});
    CHECK(world.ball(id).collisions.size() == 1);
    world.remove(id);
    CHECK_ERROR(world.ball(id), "is not a ball");
}

}  // namespace rastrum::kit
