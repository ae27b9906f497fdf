#include "kit/noise.hpp"

#include <glm/common.hpp>

namespace rastrum::kit {

float lattice_hash(std::uint32_t x, std::uint32_t y, std::uint32_t seed) {
    const std::uint32_t sum = 374761393u * x + 668265263u * y + 2246822519u * seed;
    const std::uint32_t mixed = (sum ^ (sum >> 13)) * 1274126177u;
    return static_cast<float>(mixed ^ (mixed >> 16)) * 0x1p-32f;
}

float value_noise(glm::vec2 uv, int frequency, std::uint32_t seed) {
    const glm::vec2 point = glm::fract(uv) * static_cast<float>(frequency);
    const glm::ivec2 cell{point};
    const glm::vec2 weight = glm::smoothstep(0.f, 1.f, point - glm::vec2{cell});
    const auto corner = [&](int right, int up) {
        return lattice_hash((cell.x + right) % frequency, (cell.y + up) % frequency, seed);
    };
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), weight.x),
                    glm::mix(corner(0, 1), corner(1, 1), weight.x), weight.y);
}

float fractal_noise(glm::vec2 uv, int frequency, std::uint32_t seed) {
    return (4 * value_noise(uv, frequency, seed) + 2 * value_noise(uv, 2 * frequency, seed) +
            value_noise(uv, 4 * frequency, seed)) /
           7;
}

}  // namespace rastrum::kit
