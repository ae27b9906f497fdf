#pragma once

#include <cstdint>
#include <span>

#include "rastrum/texture.hpp"

namespace rastrum::detail {

void upload(const Surface& surface, std::span<const std::uint8_t> texels, const Upload& where);
void upload(const Surface& surface, std::span<const float> texels, const Upload& where);
void upload(const Surface& surface, const Image& picture, const Upload& where);

}  // namespace rastrum::detail
