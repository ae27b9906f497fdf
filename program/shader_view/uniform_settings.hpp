#pragma once

#include <internal/glsl_executable.hpp>
#include <rastrum/compiler.hpp>
#include <rastrum/device.hpp>
#include <rastrum/window/options.hpp>
#include <set>

#include "program/shader_view/file_watch.hpp"

/// What `--set` gives to uniforms.
namespace rastrum::app {

/// "name=value" settings as a scene's options. Of a name that is given twice, the last counts.
[[nodiscard]] std::vector<window::Option> options_from(const std::vector<std::string>& settings);

/// Whether the settings give this sampler six pictures.
[[nodiscard]] bool is_set_to_cube(const std::string& name,
                                  const std::vector<std::string>& settings);

/// A sampler's pictures, which each device gets its own copy of.
struct SamplerSetting {
    std::string name;
    std::vector<Image> pictures;  ///< one, or the six faces of a cube

    void apply(const Device& device, ShaderProgram& program) const;
};

struct UniformSettings {
    std::vector<SamplerSetting> samplers;
    std::set<std::string> names;  ///< of the uniforms that are set, whole or in part
};

/// Sets numbers at once, and loads and watches pictures. A name that the program does not declare,
/// or a value that does not suit its type, is an Error.
[[nodiscard]] UniformSettings read_settings(const std::vector<window::Option>& options,
                                            const compiler::Executable& executable,
                                            ShaderProgram& program, FileWatch& watch);

}  // namespace rastrum::app
