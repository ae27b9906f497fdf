#pragma once

#include <rastrum/window/input.hpp>
#include <vector>

#include "kit/game/relay.hpp"
#include "kit/shooter/compound.hpp"
#include "kit/shooter/weapons.hpp"

namespace rastrum::kit::shooter {

/// One side's own copy of a player's state, which only messages change.
struct GameCopy {
    FreeCamera camera{street()};
    AnimatedWeapons weapons;

    void apply(const GameMessage& message, Tick now);

    /// Applies the player's input, and returns the messages that tell others of it.
    [[nodiscard]] std::vector<GameMessage> play(const Event& event, glm::ivec2 canvas, Tick now);
};

}  // namespace rastrum::kit::shooter
