#include "kit/game/physics.hpp"

#include <glm/matrix.hpp>
#include <rastrum/error.hpp>
#include <string>

namespace rastrum::kit {
namespace {

constexpr glm::vec3 gravity{0, -9.8f, 0};
constexpr float restitution = 0.6f;
constexpr float slowest_bounce = 1;    ///< slower contacts stick, or a ball would never settle
constexpr float sliding_kept = 0.98f;  ///< of the speed along a static surface, at each contact

/// How far a ball reaches into something, and the way out. They touch if the depth is positive.
struct Overlap {
    glm::vec3 normal;
    float depth;
};

Overlap overlap_of(const Ball& ball, GroundPlane) {
    return {{0, 1, 0}, ball.radius - ball.position.y};
}

Overlap overlap_of(const Ball& ball, const std::shared_ptr<const Terrain>& terrain) {
    const auto ground = terrain->surface_under(ball.position);
    if (!ground) return {{0, 1, 0}, 0};
    return {ground->normal, ball.radius - glm::dot(ball.position - ground->point, ground->normal)};
}

/// For a center inside the box, where the nearest point gives no direction.
Overlap overlap_from_inside(const glm::vec3& center, float radius, const Extent& extent) {
    Overlap nearest{{}, std::numeric_limits<float>::infinity()};
    for (int axis = 0; axis < 3; ++axis) {
        const float to_min = center[axis] - extent.min[axis];
        const float to_max = extent.max[axis] - center[axis];
        Overlap face{glm::vec3{0}, radius + glm::min(to_min, to_max)};
        face.normal[axis] = to_min < to_max ? -1 : 1;
        if (face.depth < nearest.depth) nearest = face;
    }
    return nearest;
}

Overlap overlap_of(const Ball& ball, const OrientedBox& box) {
    const glm::mat3 turn{box.model};
    const glm::vec3 center = glm::transpose(turn) * (ball.position - glm::vec3{box.model[3]});
    const glm::vec3 away = center - glm::clamp(center, box.extent.min, box.extent.max);
    const float distance = glm::length(away);
    const Overlap local = distance > 0 ? Overlap{away / distance, ball.radius - distance}
                                       : overlap_from_inside(center, ball.radius, box.extent);
    return {turn * local.normal, local.depth};
}

Overlap overlap_of(const Ball& ball, const Ball& other) {
    const glm::vec3 away = ball.position - other.position;
    const float distance = glm::length(away);
    return {distance > 0 ? away / distance : glm::vec3{0, 1, 0},
            ball.radius + other.radius - distance};
}

/// By how much the speed along the normal grows when two bodies approach at `speed`.
float rebound(float speed) { return (speed < slowest_bounce ? 1 : 1 + restitution) * speed; }

void bounce_off_static(Ball& ball, const Overlap& overlap) {
    if (ball.scripted) return;
    ball.position += overlap.normal * overlap.depth;
    const float approach = -glm::dot(ball.velocity, overlap.normal);
    if (approach <= 0) return;
    const glm::vec3 sliding = ball.velocity + approach * overlap.normal;
    ball.velocity = sliding * sliding_kept + (rebound(approach) - approach) * overlap.normal;
}

void bounce_apart(Ball& ball, Ball& other, const Overlap& overlap) {
    const auto inverse_mass = [](const Ball& body) { return body.scripted ? 0 : 1 / body.mass; };
    const float total = inverse_mass(ball) + inverse_mass(other);
    if (total == 0) return;
    // The lighter ball takes the larger share of both the separation and the rebound.
    const glm::vec3 share = overlap.normal * (inverse_mass(ball) / total);
    const glm::vec3 other_share = overlap.normal * (inverse_mass(other) / total);
    ball.position += share * overlap.depth;
    other.position -= other_share * overlap.depth;
    const float approach = glm::dot(other.velocity - ball.velocity, overlap.normal);
    if (approach <= 0) return;
    ball.velocity += share * rebound(approach);
    other.velocity -= other_share * rebound(approach);
}

void integrate(Ball& ball) {
    if (!ball.scripted) {
        ball.velocity += (gravity + ball.force / ball.mass) * PhysicsWorld::step_seconds;
        ball.position += ball.velocity * PhysicsWorld::step_seconds;
    }
    ball.force = glm::vec3{0};
    ball.collisions.clear();
}

}  // namespace

BodyId PhysicsWorld::add_static(const StaticShape& shape) {
    statics_.emplace(next_id_, shape);
    return next_id_++;
}

BodyId PhysicsWorld::add_ball(const Ball& ball) {
    if (!(ball.mass > 0 && ball.radius > 0)) throw Error("a ball needs a positive mass and radius");
    balls_.emplace(next_id_, ball);
    return next_id_++;
}

void PhysicsWorld::remove(BodyId id) {
    statics_.erase(id);
    balls_.erase(id);
}

Ball& PhysicsWorld::ball(BodyId id) {
    const auto found = balls_.find(id);
    if (found == balls_.end()) throw Error("body " + std::to_string(id) + " is not a ball");
    return found->second;
}

void PhysicsWorld::step() {
    for (auto& [id, ball] : balls_) integrate(ball);

    for (const auto& [static_id, shape] : statics_) {
        for (auto& entry : balls_) {
            Ball& ball = entry.second;
            const Overlap overlap =
                std::visit([&](const auto& solid) { return overlap_of(ball, solid); }, shape);
            if (overlap.depth <= 0) continue;
            ball.collisions.push_back({static_id, true, ball.position});
            bounce_off_static(ball, overlap);
        }
    }

    for (auto first = balls_.begin(); first != balls_.end(); ++first) {
        for (auto second = std::next(first); second != balls_.end(); ++second) {
            auto& [id, ball] = *first;
            auto& [other_id, other] = *second;
            const Overlap overlap = overlap_of(ball, other);
            if (overlap.depth <= 0) continue;
            ball.collisions.push_back({other_id, false, ball.position});
            other.collisions.push_back({id, false, other.position});
            bounce_apart(ball, other, overlap);
        }
    }
}

}  // namespace rastrum::kit
