#pragma once

#include "kit/scene/scene_info.hpp"
#include "program/shader_view/subject.hpp"
#include "program/shader_view/supplies.hpp"

namespace rastrum::app {

/// All that has been read from files. It belongs to no device.
struct LoadedShader {
    ShaderProgram program;  ///< with the numbers that the user has set
    UniformSettings settings;
    Supplies supplies;
    Subject subject;
    ModelOptions options;
    bool has_camera;  ///< without one, every matrix is the identity
    double frames_per_second;
    std::string label;
    std::string warnings;  ///< one a line
};

[[nodiscard]] kit::SceneFactory shader_scene(LoadedShader shader);

}  // namespace rastrum::app
