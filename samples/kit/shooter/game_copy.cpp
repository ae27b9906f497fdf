#include "kit/shooter/game_copy.hpp"

#include "kit/game/camera_controls.hpp"

namespace rastrum::kit::shooter {

void GameCopy::apply(const GameMessage& message, Tick now) {
    if (const auto* moved = std::get_if<CameraMoved>(&message)) {
        camera = FreeCamera{moved->camera};
    } else if (const auto* fired = std::get_if<BulletFired>(&message)) {
        weapons.fire(fired->index, now, camera);
    } else {
        weapons.throw_grenade(now);
    }
}

std::vector<GameMessage> GameCopy::play(const Event& event, glm::ivec2 canvas, Tick now) {
    std::vector<GameMessage> messages;
    FreeCamera steered = camera;
    if (steer(steered, event, canvas)) messages.emplace_back(CameraMoved{steered});
    if (event.pressed(Key::space)) messages.emplace_back(BulletFired{weapons.next_bullet()});
    if (event.pressed(Key::enter)) messages.emplace_back(GrenadeThrown{});
    for (const GameMessage& message : messages) apply(message, now);
    return messages;
}

}  // namespace rastrum::kit::shooter
