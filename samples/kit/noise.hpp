#pragma once

#include <cstdint>
#include <glm/vec2.hpp>

/// Values from 0 to 1 that look random and are the same on every machine.
namespace rastrum::kit {

[[nodiscard]] float lattice_hash(std::uint32_t x, std::uint32_t y, std::uint32_t seed);

/// Blends the hashes of a lattice of `frequency` cells a side. Tiles over uv from 0 to 1.
[[nodiscard]] float value_noise(glm::vec2 uv, int frequency, std::uint32_t seed);

/// Three octaves of value noise, each twice as fine and half as strong as the last.
[[nodiscard]] float fractal_noise(glm::vec2 uv, int frequency, std::uint32_t seed);

}  // namespace rastrum::kit
