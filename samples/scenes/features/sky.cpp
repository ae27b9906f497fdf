#include "scenes/features/sky.hpp"

#include "kit/noise.hpp"
#include "kit/pictures.hpp"

namespace rastrum::scenes::features {
namespace {

glm::vec3 landscape_color(const glm::vec3& direction) {
    constexpr glm::vec3 haze{0.98f, 0.84f, 0.68f};
    const glm::vec2 around = glm::vec2{direction.x, direction.z} * 0.5f + 0.5f;
    const glm::vec2 overhead =
        glm::vec2{direction.x, direction.z} / (abs(direction.y) + 0.3f) * 0.14f + 0.5f;
    const float patches = kit::fractal_noise(overhead, 12, 1);

    glm::vec3 color = mix(haze, glm::vec3{0.2f, 0.42f, 0.8f}, smoothstep(-0.1f, 0.6f, direction.y));
    color = mix(color, glm::vec3{1}, 0.8f * smoothstep(0.5f, 0.8f, patches));
    const float ridge = 0.2f * kit::fractal_noise(around, 14, 2) - 0.05f;
    color =
        mix(color, glm::vec3{0.42f, 0.42f, 0.6f}, smoothstep(0.006f, -0.006f, direction.y - ridge));
    const glm::vec3 fields =
        mix(glm::vec3{0.2f, 0.36f, 0.22f}, glm::vec3{0.66f, 0.6f, 0.3f}, patches);
    return mix(color, fields, smoothstep(0.f, -0.12f, direction.y));
}

}  // namespace

SamplerCube landscape(const Device& device) {
    return {kit::painted_cube(device, 256, landscape_color), SamplerState::linear};
}

}  // namespace rastrum::scenes::features
