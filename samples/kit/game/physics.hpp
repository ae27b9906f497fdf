#pragma once

#include <map>
#include <memory>
#include <variant>
#include <vector>

#include "kit/game/bounds.hpp"
#include "kit/game/terrain.hpp"

namespace rastrum::kit {

/// The plane y = 0.
struct GroundPlane {};

using StaticShape = std::variant<GroundPlane, OrientedBox, std::shared_ptr<const Terrain>>;

/// Bodies are numbered in order of creation, and a number is never used again.
using BodyId = int;

struct Collision {
    BodyId other = 0;
    bool is_static = false;
    glm::vec3 position{0};  ///< of the ball as it touched, before it was pushed clear
};

/// A movable body. It does not spin.
struct Ball {
    glm::vec3 position{0};
    float radius = 1;
    float mass = 1;
    glm::vec3 velocity{0};
    bool scripted = false;                ///< placed by the game: it collides, but nothing moves it
    glm::vec3 force{0};                   ///< acts for the next step only
    std::vector<Collision> collisions{};  ///< during the last step

    void apply_impulse(const glm::vec3& impulse) { velocity += impulse / mass; }
};

/// Balls under gravity among static shapes. Drawing only reads the positions.
class PhysicsWorld {
public:
    static constexpr float step_seconds = 0.01f;
    static constexpr int steps_per_tick = 3;

    BodyId add_static(const StaticShape& shape);
    BodyId add_ball(const Ball& ball);
    void remove(BodyId id);

    /// A number that is not a ball's is an Error.
    [[nodiscard]] Ball& ball(BodyId id);
    [[nodiscard]] const std::map<BodyId, Ball>& balls() const { return balls_; }

    /// Moves every ball, then resolves each contact once.
    void step();

private:
    BodyId next_id_ = 0;
    std::map<BodyId, StaticShape> statics_;
    std::map<BodyId, Ball> balls_;
};

}  // namespace rastrum::kit
