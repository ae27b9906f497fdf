#pragma once

#include "kit/passes.hpp"

namespace rastrum::kit {

enum class PostFilter { scan_lines, copy, invert, night_vision, blur, edges };

/// Two passes: draw into `picture`, then `apply` a filter on the way to the screen.
class PostProcessor {
public:
    explicit PostProcessor(const Device& device);

    /// RGBA8 with 16 bits of depth. It is made anew only when the size or the samples change.
    const Framebuffer& picture(glm::ivec2 size, int samples = 1);

    void apply(PostFilter filter, const Framebuffer& screen);

private:
    Device device_;
    ScreenQuad quad_;
    Framebuffer picture_;
    Framebuffer half_blurred_;
};

}  // namespace rastrum::kit
