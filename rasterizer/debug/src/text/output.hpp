#pragma once

#include <rastrum/debug/history.hpp>

#include <internal/json.hpp>
#include "text/wording.hpp"

// What the text, the JSON and the inspector's page have in common.
namespace rastrum::debug {

/// It rises when a key changes its meaning, not when one is added.
inline constexpr int json_version = 1;

[[nodiscard]] Json json_of(Rgba8 color);
[[nodiscard]] Json json_of(const Settings& settings);
[[nodiscard]] Json json_of(const DrawReport& report);

/// The command, or without one the C++, that stops on a fragment.
[[nodiscard]] std::string how_to_stop(const TracedFragment& fragment, glm::ivec2 pixel,
                                      std::string_view debug_command);

}  // namespace rastrum::debug
