#pragma once

#include <span>

#include "scenes/showcase/sculpture.hpp"

// What does not change from frame to frame is drawn once, into textures.
namespace rastrum::scenes::showcase {

[[nodiscard]] Sampler2D bake_clouds(const Device& device);

/// From world space to clip space, as the sun sees the sculpture.
[[nodiscard]] glm::mat4 sun_camera();
[[nodiscard]] Sampler2DShadow bake_shadow_map(const Device& device, std::span<const Piece> pieces);

/// Soft shadows on the ground: of the sun in red, and of the whole sky in green.
[[nodiscard]] Sampler2D bake_ground_shade(const Device& device, std::span<const Piece> pieces);

}  // namespace rastrum::scenes::showcase
