#pragma once

#include <algorithm>

#include "core/render_target.hpp"
#include "rastrum/detail/shading_context.hpp"
#include "rastrum/sampler.hpp"

// Which textures a draw may look up, on any back end.
namespace rastrum::detail {

/// Whether a lookup could read a level that the target draws into.
inline bool is_feedback_loop(const TextureStorage& texture, const SamplerState& state,
                             const RenderTarget& target) {
    const auto is_read = [&](const SurfaceView& surface) {
        return surface.storage.get() == &texture && (surface.level == 0 || uses_mipmaps(state.min));
    };
    return is_read(target.depth) ||
           std::any_of(target.pictures().begin(), target.pictures().end(), is_read);
}

inline void check_use(const TextureStorage& texture, const SamplerState& state,
                      const RenderTarget& target) {
    if (texture.device != (target.depth ? target.depth : target.colors.front()).storage->device) {
        throw ShaderMisuse("a shader looks up a texture that belongs to another device");
    }
    if (is_feedback_loop(texture, state, target)) {
        throw ShaderMisuse(
            "feedback loop: a shader looks up a texture that is attached to the framebuffer it "
            "draws into");
    }
}

}  // namespace rastrum::detail
