#pragma once

#include <rastrum/device.hpp>
#include <rastrum/shaders/blinn_phong.hpp>

namespace rastrum::kit::shooter {

[[nodiscard]] inline shaders::BlinnPhongMaterial paint(const glm::vec3& color, float gloss = 0) {
    return {.ambient = color, .diffuse = color, .specular = glm::vec3{gloss}};
}

/// Plain colors, unless made by `textured`.
struct Materials {
    shaders::BlinnPhongMaterial sand = paint({0.72, 0.62, 0.44});
    shaders::BlinnPhongMaterial road = paint({0.30, 0.30, 0.32});
    shaders::BlinnPhongMaterial facade = paint({0.70, 0.45, 0.35});
    shaders::BlinnPhongMaterial concrete = paint({0.66, 0.65, 0.62});
    shaders::BlinnPhongMaterial rust = paint({0.30, 0.48, 0.52}, 0.15f);
    shaders::BlinnPhongMaterial steel = paint({0.25, 0.27, 0.30}, 0.2f);
    shaders::BlinnPhongMaterial haze = paint({0.50, 0.55, 0.63});
    shaders::BlinnPhongMaterial bulb{
        .ambient{0, 0, 0}, .diffuse{0, 0, 0}, .emissive{1, 0.93, 0.70}};
    shaders::BlinnPhongMaterial skin = paint({0.85, 0.62, 0.48}, 0.05f);
    shaders::BlinnPhongMaterial brass = paint({0.95, 0.75, 0.20}, 0.4f);
    shaders::BlinnPhongMaterial green = paint({0.25, 0.70, 0.25}, 0.15f);
    shaders::BlinnPhongMaterial red = paint({0.80, 0.20, 0.15}, 0.15f);

    /// The first five get the texture of their name in place of their color.
    [[nodiscard]] static Materials textured(const Device& device,
                                            const SamplerState& sampling = SamplerState::trilinear);
};

}  // namespace rastrum::kit::shooter
