#include "kit/scene/scene.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace rastrum::kit {

float Scene::turned(double degrees_per_second) const {
    // fmod is exact, so it gives the same bits on every system.
    return static_cast<float>(std::fmod(degrees_per_second * canvas_.time, 360.0));
}

bool Scene::held(Key key) const { return std::ranges::count(canvas_.held_keys, key) > 0; }

float Scene::aspect() const { return static_cast<float>(size().x) / static_cast<float>(size().y); }

glm::ivec2 Scene::pixel_under(glm::vec2 position) const {
    const glm::vec2 scaled = position * (glm::vec2{size()} / glm::vec2{nominal_size()});
    return glm::ivec2{glm::clamp(scaled, glm::vec2{0}, glm::vec2{size() - 1})};
}

glm::vec2 Scene::to_ndc(glm::vec2 position) const {
    const glm::vec2 half = glm::vec2{nominal_size()} / 2.f;
    return glm::vec2{position.x - half.x, half.y - position.y} / half;
}

}  // namespace rastrum::kit
