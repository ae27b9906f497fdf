#pragma once

#include "glsl/shading_context.hpp"
#include "rastrum/detail/erased_shader.hpp"

namespace rastrum::detail {

struct ProbeResult {
    bool takes_derivatives = false;
};

/// Runs a generic shader once, on zeros. It cannot branch on its inputs, so that run calls the same
/// built-ins as every other: a feedback loop, or a derivative in a vertex shader, is thrown here.
ProbeResult probe(const Shader& shader, ShaderStage stage, const RenderTarget& target);

}  // namespace rastrum::detail
