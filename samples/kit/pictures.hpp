#pragma once

#include <functional>
#include <rastrum/device.hpp>

/// Textures from formulas, which are asked for the color at the center of each texel.
namespace rastrum::kit {

/// Row 0 is at v = 0, so it is uploaded without a flip.
[[nodiscard]] Image painted_picture(glm::ivec2 size,
                                    const std::function<glm::vec4(glm::vec2 uv)>& color_at);

/// An opaque cube map of what is seen in each direction, which is given at unit length.
[[nodiscard]] CubeTexture painted_cube(
    const Device& device, int side, const std::function<glm::vec3(const glm::vec3&)>& color_toward);

}  // namespace rastrum::kit
