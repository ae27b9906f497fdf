#pragma once

#include <optional>
#include <rastrum/window/options.hpp>

#include "scenes/lessons/lighting.hpp"

/// The form under the canvas of a lit lesson: a field for each component of each vector and color.
namespace rastrum::scenes::lessons {

/// What the fields hold at first. The colors are grays.
struct LightForm {
    std::optional<glm::dvec3> direction{};  ///< in which a directional light travels
    std::optional<glm::dvec3> position{};   ///< of a point light
    double ambient = 0.2;
    double diffuse = 0.8;
    std::optional<double> specular{};
};

/// A lesson's own options, followed by those of its light.
[[nodiscard]] std::vector<kit::Option> with_light(std::vector<kit::Option> options,
                                                  const LightForm& form);

// With lighting off, these leave every surface its own color.
[[nodiscard]] DiffuseLight directional_light(const kit::Options& options);
[[nodiscard]] DiffuseLight point_light(const kit::Options& options);
[[nodiscard]] glm::vec3 specular_light(const kit::Options& options);

}  // namespace rastrum::scenes::lessons
