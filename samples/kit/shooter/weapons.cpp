#include "kit/shooter/weapons.hpp"

#include <algorithm>
#include <rastrum/transforms.hpp>

#include "kit/game/paths.hpp"
#include "kit/shooter/textures.hpp"

namespace rastrum::kit::shooter {
namespace {

constexpr Tick wind_up_ticks = 16;
constexpr Tick grenade_flight_ticks = 60;
constexpr Tick bullet_flight_ticks = 200;
constexpr float bullet_scale = 5;

/// A frame for each tick since `start`, as long as there are frames.
std::optional<WeaponPoses::Explosion> explosion_at(Tick now, Tick start, const glm::vec3& center,
                                                   float half_size) {
    if (now < start || now >= start + blast_frames) return std::nullopt;
    return WeaponPoses::Explosion{center, half_size, now - start};
}

}  // namespace

void Weapons::fire(int bullet, Tick now, const Camera& camera) {
    shots_.at(bullet) = {now, camera.matrix()};
    next_bullet_ = (bullet + 1) % bullet_count;
}

std::optional<glm::mat4> Weapons::left_hand(Tick now) const {
    if (!wound_up_ || now - *wound_up_ >= wind_up_ticks) return std::nullopt;
    return translation({-1.5, -3, -6}) * rotation_x(static_cast<float>(90 - (now - *wound_up_)));
}

bool Weapons::lets_go_of_grenade(Tick now) const { return wound_up_ == now - wind_up_ticks; }

std::optional<glm::mat4> Weapons::bullet_on_path(int bullet, Tick now) const {
    const std::optional<Launch>& launch = shot(bullet);
    if (!launch || now - launch->tick >= bullet_flight_ticks) return std::nullopt;
    return launch->camera * translation({0, -2, -16 - (now - launch->tick)}) *
           scaling(bullet_scale);
}

void AnimatedWeapons::update(Tick now, const Camera& camera) {
    if (lets_go_of_grenade(now)) grenade_ = {now, camera.matrix()};
}

WeaponPoses AnimatedWeapons::poses(Tick now) const {
    WeaponPoses poses;
    poses.left_hand = left_hand(now);
    for (int bullet = 0; bullet < bullet_count; ++bullet) {
        if (const auto model = bullet_on_path(bullet, now)) poses.bullets.push_back(*model);
    }
    if (grenade_) {
        const Tick landing = grenade_->tick + grenade_flight_ticks;
        const Tick age = std::min(now, landing - 1) - grenade_->tick;
        const float along = static_cast<float>(age) / grenade_flight_ticks;
        const glm::mat4 model = grenade_->camera * translation(b_spline_path(throw_points, along));
        if (now < landing) poses.grenade = model;
        poses.explosion = explosion_at(now, landing, model[3], 20);
    }
    return poses;
}

SimulatedWeapons::SimulatedWeapons(std::span<const StageObject> obstacles) {
    world_.add_static(GroundPlane{});
    for (const StageObject& object : obstacles) world_.add_static(object.box());
}

void SimulatedWeapons::fire(int bullet, Tick now, const Camera& camera) {
    Weapons::fire(bullet, now, camera);
    remove(bullets_[bullet]);
    bullets_[bullet] = world_.add_ball({.radius = 1.5f, .mass = 10});
    place_bullets(now);
}

void SimulatedWeapons::update(Tick now, const Camera& camera) {
    place_bullets(now);
    for (int step = 0; step < PhysicsWorld::steps_per_tick; ++step) {
        world_.step();
        remove_what_hit(now);
    }
    if (lets_go_of_grenade(now)) {
        Ball ball{camera.matrix() * glm::vec4{throw_points[0], 1}, 10, 10};
        ball.apply_impulse(camera.matrix() * glm::vec4{0, 180, -800, 0});
        remove(grenade_);
        grenade_ = world_.add_ball(ball);
    }
}

void SimulatedWeapons::place_bullets(Tick now) {
    for (int bullet = 0; bullet < bullet_count; ++bullet) {
        const std::optional<BodyId> body = bullets_[bullet];
        if (!body) continue;
        // At the end of its path a bullet is left to fall.
        const auto model = bullet_on_path(bullet, now);
        Ball& ball = world_.ball(*body);
        ball.scripted = model.has_value();
        if (model) ball.position = (*model)[3];
    }
}

void SimulatedWeapons::remove_what_hit(Tick now) {
    for (std::optional<BodyId>& bullet : bullets_) {
        if (bullet && std::ranges::any_of(world_.ball(*bullet).collisions, &Collision::is_static)) {
            remove(bullet);
        }
    }
    if (grenade_ && !world_.ball(*grenade_).collisions.empty()) {
        impact_ = {now, world_.ball(*grenade_).collisions.front().position};
        remove(grenade_);
    }
}

void SimulatedWeapons::remove(std::optional<BodyId>& body) {
    if (body) world_.remove(*body);
    body.reset();
}

WeaponPoses SimulatedWeapons::poses(Tick now) const {
    const auto place_of = [&](BodyId body) {
        return translation(world_.balls().at(body).position);
    };
    WeaponPoses poses;
    poses.left_hand = left_hand(now);
    for (int bullet = 0; bullet < bullet_count; ++bullet) {
        const std::optional<BodyId> body = bullets_[bullet];
        const std::optional<Launch>& launch = shot(bullet);
        if (!body || !launch) continue;
        const glm::mat4 heading{glm::mat3{launch->camera}};
        poses.bullets.push_back(place_of(*body) * heading * scaling(bullet_scale));
    }
    if (grenade_) poses.grenade = place_of(*grenade_) * scaling(5);
    if (impact_) poses.explosion = explosion_at(now, impact_->tick + 1, impact_->position, 40);
    return poses;
}

}  // namespace rastrum::kit::shooter
