#include "kit/game/post_filters.hpp"

#include <array>
#include <rastrum/shaders/textured.hpp>

namespace rastrum::kit {
namespace filters {
namespace {

using namespace glsl;
using shaders::UvVaryings;

template <Number T> vec3<T> color_at(const Sampler2D& picture, const vec2<T>& uv) {
    return vec3<T>(texture2DLod(picture, uv, 0.f));
}

template <Number T> T brightness(const vec3<T>& color) {
    return dot(color, glm::vec3{0.299f, 0.587f, 0.114f});
}

struct Copy {
    Sampler2D picture{};
    bool inverted = false;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        const vec3<T> color = color_at(picture, in.uv);
        return {inverted ? 1.f - color : color, 1.f};
    }
};

/// An old monitor: every fourth row brighter than the rest, and dark corners.
struct ScanLines {
    Sampler2D picture{};
    glm::vec3 tint{1};
    bool monochrome = false;

    template <Number T>
    vec4<T> operator()(const UvVaryings<T>& in, const Fragment<T>& fragment) const {
        const vec3<T> color = color_at(picture, in.uv);
        const T line = select(mod(fragment.coord.y, 4.f) > 1.f, 0.8f, 1.f);
        const T vignette = pow(1.f - length(in.uv - 0.5f), 1.3f);
        return {(monochrome ? vec3<T>(brightness(color)) : color) * (line * vignette) * tint, 1.f};
    }
};

/// Along one axis. Two passes of 5 lookups do the work of one of 25.
struct Blur {
    Sampler2D picture{};
    glm::vec2 step{0};  ///< from one texel to the next

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        const auto pair = [&](float texels) {
            return color_at(picture, in.uv - texels * step) +
                   color_at(picture, in.uv + texels * step);
        };
        return {(6.f * color_at(picture, in.uv) + 4.f * pair(1) + pair(2)) * 0.0625f, 1.f};
    }
};

/// Sobel's estimate of how steeply the brightness changes.
struct Edges {
    Sampler2D picture{};
    glm::vec2 texel{0};

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        static constexpr std::array<glm::vec2, 8> neighbors{
            {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}};
        vec2<T> slope(0.f);
        for (const glm::vec2& offset : neighbors) {
            const float weight = offset.x == 0 || offset.y == 0 ? 2 : 1;
            slope += weight * offset * brightness(color_at(picture, in.uv + offset * texel));
        }
        return {vec3<T>(length(slope)), 1.f};
    }
};

}  // namespace
}  // namespace filters

PostProcessor::PostProcessor(const Device& device) : device_(device), quad_(device) {}

const Framebuffer& PostProcessor::picture(glm::ivec2 size, int samples) {
    fit_framebuffer(device_, picture_, size, {.depth = Format::depth16, .samples = samples});
    return picture_;
}

void PostProcessor::apply(PostFilter filter, const Framebuffer& screen) {
    const Sampler2D picture{picture_.color_texture(), SamplerState::nearest_clamped};
    const glm::ivec2 size{picture_.width(), picture_.height()};
    const glm::vec2 texel = 1.f / glm::vec2{size};
    const auto cover = [&](const Framebuffer& target, const auto& shader, const char* label) {
        quad_.draw(target, shader, {.label = label});
    };
    switch (filter) {
        case PostFilter::scan_lines:
            return cover(screen, filters::ScanLines{picture, {0.93f, 1, 0.93f}}, "scan lines");
        case PostFilter::copy: return cover(screen, filters::Copy{picture}, "copy");
        case PostFilter::invert: return cover(screen, filters::Copy{picture, true}, "invert");
        case PostFilter::night_vision:
            return cover(screen, filters::ScanLines{picture, 1.4f * glm::vec3{0.1f, 1, 0.2f}, true},
                         "night vision");
        case PostFilter::edges: return cover(screen, filters::Edges{picture, texel}, "edges");
        case PostFilter::blur:
            fit_framebuffer(device_, half_blurred_, size, {.depth = Format::none});
            cover(half_blurred_, filters::Blur{picture, {texel.x, 0}}, "blur across");
            const Sampler2D across{half_blurred_.color_texture(), SamplerState::nearest_clamped};
            return cover(screen, filters::Blur{across, {0, texel.y}}, "blur upward");
    }
}

}  // namespace rastrum::kit
