#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <optional>
#include <rastrum/models/model_painter.hpp>
#include <rastrum/window/options.hpp>
#include <vector>

namespace rastrum::app {

/// How a model is shown. Each is also a flag of the program: `azimuth` is --azimuth.
[[nodiscard]] std::vector<window::Option> model_options();

/// The same with "option=value" settings applied.
[[nodiscard]] window::Options model_options_with(const std::vector<std::string>& settings);

/// The values of those options; what is absent is chosen to suit the model.
struct ModelOptions {
    using Shading = models::PaintOptions::Shading;

    /// A value that makes no sense is an Error.
    explicit ModelOptions(const window::Options& options);

    /// The model's animation that is to play, or `no_index`; one that it lacks is an Error.
    [[nodiscard]] int animation_of(const models::Model& model) const;

    std::optional<double> azimuth;  ///< degrees
    std::optional<double> elevation;
    std::optional<double> distance;  ///< in the model's units
    float field_of_view;
    std::optional<glm::vec3> up;
    std::optional<glm::vec4> background;  ///< sRGB, premultiplied
    Shading shading;
    double turntable_seconds;  ///< 0 for none
    std::string animation;
};

}  // namespace rastrum::app
