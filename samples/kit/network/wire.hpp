#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "kit/game/relay.hpp"

/// A game's messages as bytes: one that tells the kind, then a bullet's index in one more, or a
/// camera's four vectors as little-endian floats.
namespace rastrum::kit {

[[nodiscard]] std::string encode_message(const GameMessage& message);

/// Nothing for bytes that no honest player sends. What it does give is safe to apply.
[[nodiscard]] std::optional<GameMessage> decode_message(std::string_view bytes);

}  // namespace rastrum::kit
