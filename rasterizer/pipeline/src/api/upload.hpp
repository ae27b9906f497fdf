#pragma once

#include <cstdint>
#include <span>

#include "core/texture_storage.hpp"
#include "rastrum/texture.hpp"

namespace rastrum::detail {

/// By default the whole surface.
Rect checked_region(const SurfaceView& surface, const std::optional<Rect>& wanted);

void upload(const Surface& surface, std::span<const std::uint8_t> texels, const Upload& where);
void upload(const Surface& surface, std::span<const float> texels, const Upload& where);
void upload(const Surface& surface, const Image& picture, const Upload& where);

}  // namespace rastrum::detail
