#pragma once

#include <string>
#include <vector>

#include "rastrum/device.hpp"

namespace rastrum {

/// The GLSL ES 3.00 of two shaders that were drawn with together. In generated GLSL, a comment
/// beside each uniform gives its value in the first such draw.
struct GlslProgram {
    std::string label;  ///< of the first such draw
    std::string vertex_shader;
    std::string fragment_shader;
};

/// The programs that a device of the OpenGL back end has compiled, in order; for others, none.
[[nodiscard]] std::vector<GlslProgram> compiled_programs(const Device& device);

}  // namespace rastrum
