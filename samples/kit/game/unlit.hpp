#pragma once

#include "kit/mesh.hpp"

namespace rastrum::kit {

/// Draws a textured mesh without light: a sign, a flame, or a picture on the whole screen.
void draw_unlit(const Framebuffer& frame, const MeshBuffers& mesh, const glm::mat4& to_clip,
                const Sampler2D& texture, const DrawState& state = {});

}  // namespace rastrum::kit
