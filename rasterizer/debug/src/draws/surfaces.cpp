#include "draws/surfaces.hpp"

#include <algorithm>
#include <bit>

#include <internal/image_size.hpp>
#include "api/checks.hpp"

namespace rastrum::debug {
namespace {

Rgba8 bytes_at(const detail::SurfaceView& surface, glm::ivec2 at) {
    const detail::TexelWords<std::int32_t> texel = surface.load(at.x, at.y);
    if (surface.info().is_8_bit()) return std::bit_cast<Rgba8>(texel[0]);
    return to_rgba8(detail::decode<float>(surface.info().encoding, texel));
}

float depth_in(const detail::SurfaceView& surface, glm::ivec2 at, int sample = 0) {
    return detail::decode_depth(surface.info().encoding, surface.load(at.x, at.y, sample)[0]);
}

/// Calls `visit(pixel of the picture, window position)`.
template <std::invocable<Rgba8&, glm::ivec2> Visit>
void for_each_pixel(Image& picture, const Visit& visit) {
    auto pixel = picture.pixels().begin();
    for (int y = picture.height() - 1; y >= 0; --y) {
        for (int x = 0; x < picture.width(); ++x) visit(*pixel++, glm::ivec2{x, y});
    }
}

}  // namespace

std::string describe(const detail::RenderTarget& target) {
    std::string text = detail::size_text(target.width, target.height) + " ";
    for (const detail::SurfaceView& color : target.colors) text.append(color.info().name) += ", ";
    if (target.depth) text.append(target.depth.info().name) += ", ";
    if (target.samples > 1) return text + std::to_string(target.samples) + " samples";
    return text.erase(text.size() - 2);
}

std::string describe(const detail::TextureStorage* texture) {
    if (texture == nullptr) return "no texture";
    return detail::size_text(texture->width, texture->height) + " " +
           std::string{texture->info.name} + (texture->faces > 1 ? " cube" : "");
}

void check_pixel(const detail::RenderTarget& target, glm::ivec2 pixel) {
    if (pixel.x >= 0 && pixel.y >= 0 && pixel.x < target.width && pixel.y < target.height) return;
    detail::fail("pixel ", pixel.x, ",", pixel.y, " is outside the ", target.width, "x",
                 target.height, " picture, whose pixels run from 0,0 to ", target.width - 1, ",",
                 target.height - 1);
}

Rgba8 to_rgba8(const glm::vec4& color) {
    return std::bit_cast<Rgba8>(detail::encode_unorm8(color));
}

PixelValues values_at(const detail::RenderTarget& target, glm::ivec2 at, int sample) {
    PixelValues values;
    if (!target.colors.empty()) {
        const detail::SurfaceView& surface = target.pictures().front();
        values.color = bytes_at(surface, at);
        if (!surface.info().is_8_bit()) {
            values.float_color =
                detail::decode<float>(surface.info().encoding, surface.load(at.x, at.y));
        }
    }
    if (target.depth) values.depth = depth_in(target.depth, at, sample);
    if (target.has_stencil()) {
        values.stencil = detail::stencil_of(target.depth.load(at.x, at.y, sample)[0]);
    }
    return values;
}

detail::Encoding depth_encoding(const detail::RenderTarget& target) {
    return target.depth ? target.depth.info().encoding : detail::Encoding::depth32f;
}

float stored_form(const detail::RenderTarget& target, float depth) {
    const detail::Encoding encoding = depth_encoding(target);
    return detail::decode_depth(encoding, detail::encode_depth(encoding, depth));
}

Image color_picture(const detail::RenderTarget& target) {
    Image picture(target.width, target.height, background);
    if (target.colors.empty()) return picture;
    for_each_pixel(picture, [&](Rgba8& pixel, glm::ivec2 at) {
        pixel = bytes_at(target.pictures().front(), at);
        pixel.a = 255;
    });
    return picture;
}

Image depth_picture(const detail::RenderTarget& target) {
    Image picture(target.width, target.height, background);
    if (!target.depth) return picture;

    // Perspective crowds depths together near 1, so stretch those that occur.
    float nearest = 1;
    float farthest = 0;
    for_each_pixel(picture, [&](Rgba8& /*pixel*/, glm::ivec2 at) {
        const float depth = depth_in(target.depth, at);
        nearest = std::min(nearest, depth);
        if (depth < 1) farthest = std::max(farthest, depth);
    });
    for_each_pixel(picture, [&](Rgba8& pixel, glm::ivec2 at) {
        const float depth = depth_in(target.depth, at);
        if (depth >= 1) return;
        const float gray =
            depth > nearest ? 1 - 0.8f * (depth - nearest) / (farthest - nearest) : 1;
        pixel = to_rgba8({gray, gray, gray, 1});
    });
    return picture;
}

}  // namespace rastrum::debug
