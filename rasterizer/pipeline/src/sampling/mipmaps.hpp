#pragma once

#include <memory>

#include "core/texture_storage.hpp"

namespace rastrum::detail {

/// Builds each level from the one before it: one bilinear sample at each new texel's center, which
/// for even sizes is the mean of four. sRGB is averaged as linear light.
void build_mipmaps(const std::shared_ptr<TextureStorage>& texture);

}  // namespace rastrum::detail
