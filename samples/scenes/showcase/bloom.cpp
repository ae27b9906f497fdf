#include "scenes/showcase/bloom.hpp"

#include <rastrum/shaders/textured.hpp>

namespace rastrum::scenes::showcase {
namespace {

using namespace rastrum::shaders;

/// The same at any size of frame, and so is the glow's reach.
constexpr int first_level_height = 128;
constexpr int level_count = 5;

/// Four linear lookups around the pixel, each the mean of four texels.
struct Spread {
    Sampler2D picture;
    glm::vec2 reach;
    float gain;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        vec3<T> sum(0.f);
        for (const glm::vec2 corner : {glm::vec2{-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
            const vec4<T> texel = texture2DLod(picture, in.uv + corner * reach, 0.f);
            sum += vec3<T>(texel) * texel.a;
        }
        return {sum * (gain / 4), 1.f};
    }
};

Sampler2D picture_in(const Framebuffer& frame) {
    return {frame.color_texture(), SamplerState::linear_clamped};
}

glm::vec2 pixel_of(const Framebuffer& frame) {
    return 1.f / glm::vec2{frame.width(), frame.height()};
}

}  // namespace

Bloom::Bloom(const Device& device) : device_(device), quad_(device) {}

void Bloom::fit_to(const Framebuffer& frame) {
    const int width = std::clamp(first_level_height * frame.width() / frame.height(), 16, 1024);
    if (!levels_.empty() && levels_.front().width() == width) return;
    levels_.clear();
    for (int level = 0; level < level_count; ++level) {
        levels_.push_back(device_.framebuffer(width >> level, first_level_height >> level,
                                              {.depth = Format::none}));
    }
}

void Bloom::apply(const Framebuffer& frame) {
    fit_to(frame);
    const auto cover = [&](const Framebuffer& target, const auto& shader, const Blend& blend) {
        quad_.draw(target, shader, {.label = "bloom", .blend = blend});
    };
    // Down to the smallest level, then up again, each level joining the next larger one.
    for (int level = 0; level < level_count; ++level) {
        const Framebuffer& source = level == 0 ? frame : levels_[level - 1];
        cover(levels_[level],
              Spread{picture_in(source), 0.4f * pixel_of(levels_[level]), level == 0 ? 1.f : 1.5f},
              Blend::none);
    }
    const Blend join{.source = BlendFactor::one,
                     .destination = BlendFactor::constant_alpha,
                     .constant = {0, 0, 0, 0.45f}};
    for (int level = level_count - 1; level > 0; --level) {
        cover(levels_[level - 1],
              Spread{picture_in(levels_[level]), 0.6f * pixel_of(levels_[level]), 0.7f}, join);
    }
    cover(frame, TextureColor{picture_in(levels_.front()), {1, 0.66f, 0.36f, 1}},
          {BlendFactor::one, BlendFactor::one_minus_source_color});
}

}  // namespace rastrum::scenes::showcase
