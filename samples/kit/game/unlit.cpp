#include "kit/game/unlit.hpp"

#include <rastrum/shaders/textured.hpp>

namespace rastrum::kit {

void draw_unlit(const Framebuffer& frame, const MeshBuffers& mesh, const glm::mat4& to_clip,
                const Sampler2D& texture, const DrawState& state) {
    frame.draw(shaders::PassUv{to_clip}, shaders::TextureColor{texture}, mesh.vertices,
               mesh.indices, state);
}

}  // namespace rastrum::kit
