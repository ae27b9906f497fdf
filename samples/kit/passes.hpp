#pragma once

#include <rastrum/shaders/textured.hpp>

#include "kit/basic_meshes.hpp"

/// For pictures that are drawn in several passes.
namespace rastrum::kit {

/// False for a framebuffer that has not been made yet.
[[nodiscard]] inline bool has_size(const Framebuffer& frame, glm::ivec2 size) {
    return frame && frame.width() == size.x && frame.height() == size.y;
}

/// Makes an off-screen framebuffer anew, unless it has this size and these samples already.
inline void fit_framebuffer(const Device& device, Framebuffer& frame, glm::ivec2 size,
                            const FramebufferOptions& options = {}) {
    if (has_size(frame, size) && frame.samples() == options.samples) return;
    frame = device.framebuffer(size.x, size.y, options);
}

/// Runs a fragment shader over a whole viewport, with UvVaryings from 0 to 1.
class ScreenQuad {
public:
    explicit ScreenQuad(const Device& device) : quad_(upload(device, quad_mesh())) {}

    template <class FragmentShader>
    void draw(const Framebuffer& target, const FragmentShader& shader,
              const DrawState& state = {}) const {
        target.draw(shaders::PassUv{}, shader, quad_.vertices, quad_.indices, state);
    }

private:
    MeshBuffers quad_;
};

}  // namespace rastrum::kit
