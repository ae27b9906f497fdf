#pragma once

#include <internal/glsl_executable.hpp>

#include "program/shader_view/shader_target.hpp"

namespace rastrum::app {

struct LinkedFiles {
    std::shared_ptr<const compiler::Executable> executable;
    /// Those that the fragment shader reads, and for which the stock vertex shader has nothing.
    std::vector<GlslVariable> unknown_varyings;
};

/// Compiles the request's shaders, adding what their authors' tools would have added: Shadertoy's
/// declarations and `main`, and a vertex shader. Each file that is read is watched.
[[nodiscard]] LinkedFiles link_files(const ShaderRequest& request, FileWatch& watch);

}  // namespace rastrum::app
