#pragma once

#include <algorithm>

#include "core/render_target.hpp"
#include "sampling/level_of_detail.hpp"

// Whether a texture may be looked up at all.
namespace rastrum::detail {

/// A mipmapping min filter needs every level, even where the texture is magnified.
inline bool is_complete(const TextureStorage* texture, const SamplerState& state) {
    return texture != nullptr && (!uses_mipmaps(state.min) || texture->has_all_levels());
}

/// Whether a lookup could read a level that the target draws into.
inline bool is_feedback_loop(const TextureStorage& texture, const SamplerState& state,
                             const RenderTarget& target) {
    const auto is_read = [&](const SurfaceView& surface) {
        return surface.storage.get() == &texture && (surface.level == 0 || uses_mipmaps(state.min));
    };
    return is_read(target.depth) ||
           std::any_of(target.pictures().begin(), target.pictures().end(), is_read);
}

}  // namespace rastrum::detail
