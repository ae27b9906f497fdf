#pragma once

#include <functional>
#include <rastrum/device.hpp>

/// The little shooter that "WebGL Game Development" builds. Its art is made here from formulas.
namespace rastrum::kit::shooter {

enum class Pattern { sand, road, facade, concrete, rust, checker, card, crate };

/// A square picture of a formula at the centers of its texels, with v = 1 at the top.
[[nodiscard]] Image picture_of(int size, const std::function<glm::vec4(glm::vec2 uv)>& color);

/// 256 texels a side; computed once.
[[nodiscard]] const Image& picture_of(Pattern pattern);

/// Upright, with mipmaps.
[[nodiscard]] Texture texture_of(const Device& device, const Image& picture);
[[nodiscard]] Texture texture_of(const Device& device, Pattern pattern);

inline constexpr int blast_frames = 15;

/// One frame of a fireball, counting from 0; computed once.
[[nodiscard]] const Image& blast_picture(int frame);

}  // namespace rastrum::kit::shooter
