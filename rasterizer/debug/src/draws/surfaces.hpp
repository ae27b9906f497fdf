#pragma once

#include <rastrum/debug/history.hpp>
#include <string>

#include "core/render_target.hpp"

// Reading a target whose memory is up to date, without going through its device.
namespace rastrum::debug {

/// "400x400 rgba8, depth24_stencil8, 4 samples".
[[nodiscard]] std::string describe(const detail::RenderTarget& target);
/// "256x256 rgba8", or "no texture".
[[nodiscard]] std::string describe(const detail::TextureStorage* texture);

/// Between a picture's column and row and the window's x and y, either way.
[[nodiscard]] inline glm::ivec2 flipped(const detail::RenderTarget& target, glm::ivec2 pixel) {
    return {pixel.x, target.height - 1 - pixel.y};
}
void check_pixel(const detail::RenderTarget& target, glm::ivec2 pixel);

[[nodiscard]] Rgba8 to_rgba8(const glm::vec4& color);
/// `at` is in window coordinates; `sample` chooses the depth and stencil.
[[nodiscard]] PixelValues values_at(const detail::RenderTarget& target, glm::ivec2 at,
                                    int sample = 0);
/// Without a depth attachment, depths stay floats.
[[nodiscard]] detail::Encoding depth_encoding(const detail::RenderTarget& target);
/// A depth as the target would store it.
[[nodiscard]] float stored_form(const detail::RenderTarget& target, float depth);

/// Opaque pictures; without that attachment they are all background.
inline constexpr Rgba8 background{16, 18, 24, 255};
[[nodiscard]] Image color_picture(const detail::RenderTarget& target);
[[nodiscard]] Image depth_picture(const detail::RenderTarget& target);

}  // namespace rastrum::debug
