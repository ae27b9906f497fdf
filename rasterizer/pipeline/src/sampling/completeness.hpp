#pragma once

#include "core/texture_storage.hpp"
#include "sampling/level_of_detail.hpp"

// Whether a texture may be looked up at all.
namespace rastrum::detail {

/// A mipmapping min filter needs every level, even where the texture is magnified.
inline bool is_complete(const TextureStorage* texture, const SamplerState& state) {
    return texture != nullptr && (!uses_mipmaps(state.min) || texture->has_all_levels());
}

}  // namespace rastrum::detail
