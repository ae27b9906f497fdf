#pragma once

#include "kit/game/stage_view.hpp"
#include "kit/shooter/weapons.hpp"

namespace rastrum::kit::shooter {

/// What the player's hands and weapons look like.
class Armory {
public:
    explicit Armory(const Device& device);

    /// Fixed to the view's camera.
    void draw_hands(StageView& view, const WeaponPoses& poses) const;

    /// Bullets, the grenade and its explosion. That is blended, so draw all else first.
    void draw_projectiles(StageView& view, const WeaponPoses& poses) const;

private:
    Prop right_hand_;
    Prop left_hand_;
    Prop bullet_;
    Prop grenade_;
    MeshBuffers quad_;
    std::vector<Sampler2D> blast_;
};

}  // namespace rastrum::kit::shooter
