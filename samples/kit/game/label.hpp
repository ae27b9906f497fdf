#pragma once

#include <glm/mat4x4.hpp>
#include <rastrum/image.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "kit/game/cameras.hpp"

namespace rastrum::kit {

inline constexpr int full_power = 10;

/// Breaks text at spaces into the longest lines that fit; a longer word has a line to itself.
[[nodiscard]] std::vector<std::string> wrap_words(std::string_view text, std::size_t columns);

/// A white sign with centered text above a red power bar. Its sides are powers of two.
[[nodiscard]] Image label_image(std::string_view text, int power);

/// The model matrix that holds a quad of corners ±1 square to the camera.
[[nodiscard]] glm::mat4 billboard(const Camera& camera, const glm::vec3& center, float half_size);

}  // namespace rastrum::kit
