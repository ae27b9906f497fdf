#include "kit/shooter/materials.hpp"

#include "kit/shooter/textures.hpp"

namespace rastrum::kit::shooter {

Materials Materials::textured(const Device& device, const SamplerState& sampling) {
    const auto cover = [&](shaders::BlinnPhongMaterial& material, Pattern pattern) {
        material.ambient = material.diffuse = glm::vec3{1};
        material.texture = {texture_of(device, pattern), sampling};
    };
    Materials materials;
    cover(materials.sand, Pattern::sand);
    cover(materials.road, Pattern::road);
    cover(materials.facade, Pattern::facade);
    cover(materials.concrete, Pattern::concrete);
    cover(materials.rust, Pattern::rust);
    return materials;
}

}  // namespace rastrum::kit::shooter
