#pragma once

#include <array>
#include <optional>
#include <vector>

#include "kit/game/cameras.hpp"
#include "kit/game/physics.hpp"
#include "kit/game/stage.hpp"
#include "kit/game/ticks.hpp"
#include "kit/kit.hpp"

namespace rastrum::kit::shooter {

/// The points that shape a grenade's flight, in the space of the camera that throws it.
inline constexpr std::array<glm::vec3, 5> throw_points{
    {{-1.5, -2, -10}, {-1.5, 10, -30}, {-1.5, 15, -40}, {-1.5, 10, -60}, {-1.5, 0, -80}}};

/// All that there is to draw of a player's weapons at one tick.
struct WeaponPoses {
    struct Explosion {
        glm::vec3 center;
        float half_size;
        int frame;  ///< counting from 0
    };

    std::optional<glm::mat4> left_hand;  ///< in camera space; the rest are in world space
    std::vector<glm::mat4> bullets;
    std::optional<glm::mat4> grenade;
    std::optional<Explosion> explosion;
};

/// A pool of bullets and one grenade. What they do once let go is up to the derived class.
class Weapons {
public:
    static constexpr int bullet_count = 25;

    virtual ~Weapons() = default;

    /// The next bullet of the ring, flying or not.
    [[nodiscard]] int next_bullet() const { return next_bullet_; }
    virtual void fire(int bullet, Tick now, const Camera& camera);

    /// Starts a chain: the left hand winds up, the grenade flies, and it explodes.
    void throw_grenade(Tick now) { wound_up_ = now; }

    /// To be called once for every tick, after that tick's input.
    virtual void update(Tick now, const Camera& camera) = 0;
    [[nodiscard]] virtual WeaponPoses poses(Tick now) const = 0;

protected:
    /// When something left the player, and the camera's matrix at that moment.
    struct Launch {
        Tick tick;
        glm::mat4 camera;
    };

    [[nodiscard]] std::optional<glm::mat4> left_hand(Tick now) const;
    [[nodiscard]] bool lets_go_of_grenade(Tick now) const;
    [[nodiscard]] const std::optional<Launch>& shot(int bullet) const { return shots_.at(bullet); }
    /// On a straight line from the pistol; nothing if it was never fired or has gone its distance.
    [[nodiscard]] std::optional<glm::mat4> bullet_on_path(int bullet, Tick now) const;

private:
    std::array<std::optional<Launch>, bullet_count> shots_;
    int next_bullet_ = 0;
    std::optional<Tick> wound_up_;
};

/// Everything follows a fixed path and hits nothing.
class AnimatedWeapons : public Weapons {
public:
    void update(Tick now, const Camera& camera) override;
    [[nodiscard]] WeaponPoses poses(Tick now) const override;

private:
    std::optional<Launch> grenade_;
};

/// Bullets and the grenade are bodies, and end where they hit something.
class SimulatedWeapons : public Weapons {
public:
    /// The ground is solid, and so are these.
    explicit SimulatedWeapons(std::span<const StageObject> obstacles);

    void fire(int bullet, Tick now, const Camera& camera) override;
    void update(Tick now, const Camera& camera) override;
    [[nodiscard]] WeaponPoses poses(Tick now) const override;

private:
    struct Impact {
        Tick tick;
        glm::vec3 position;
    };

    void place_bullets(Tick now);
    void remove_what_hit(Tick now);
    void remove(std::optional<BodyId>& body);

    PhysicsWorld world_;
    std::array<std::optional<BodyId>, bullet_count> bullets_;
    std::optional<BodyId> grenade_;
    std::optional<Impact> impact_;
};

}  // namespace rastrum::kit::shooter
