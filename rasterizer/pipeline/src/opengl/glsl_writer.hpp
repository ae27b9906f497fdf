#pragma once

#include <string>
#include <vector>

#include "recording/recording.hpp"

namespace rastrum::detail::opengl {

/// A uniform of generated GLSL, and where a recording of the same structure has its value.
struct GeneratedUniform {
    std::string name;
    ValueType type;
    std::vector<int> numbers;  ///< places in Recording::numbers, for all of an array's elements
};

struct GeneratedSampler {
    std::string name;
    int place;  ///< in Recording::samplers
};

struct GeneratedShader {
    std::string source;
    std::string annotated_source;  ///< with this recording's values beside the uniforms
    std::vector<GeneratedUniform> uniforms;
    std::vector<GeneratedSampler> samplers;
};

/// GLSL ES 3.00 for the steps that lead to an output.
[[nodiscard]] GeneratedShader write_glsl(const Recording& recording);

}  // namespace rastrum::detail::opengl
