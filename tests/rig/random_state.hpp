#pragma once

#include "rig/choices.hpp"
#include "rig/target.hpp"

// The values that random API calls are made with. `size` is the framebuffer's.
namespace rastrum::test {

[[nodiscard]] Corners random_corners(Choices& choices);
[[nodiscard]] DrawState random_draw_state(Choices& choices, glm::ivec2 size);
[[nodiscard]] Clear random_clear(Choices& choices, glm::ivec2 size);
[[nodiscard]] SamplerState random_sampler_state(Choices& choices);
[[nodiscard]] glm::vec4 random_color(Choices& choices);

}  // namespace rastrum::test
