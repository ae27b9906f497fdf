#include "kit/shooter/textures.hpp"

#include <array>
#include <cmath>
#include <mutex>

#include "kit/noise.hpp"
#include "kit/pictures.hpp"

namespace rastrum::kit::shooter {
namespace {

using glm::vec2, glm::vec3;

bool inside(vec2 uv, vec2 least, vec2 most) {
    return uv.x > least.x && uv.x < most.x && uv.y > least.y && uv.y < most.y;
}

bool on_even_square(vec2 uv) {
    const glm::ivec2 square{8.f * uv};
    return (square.x + square.y) % 2 == 0;
}

vec3 sand(vec2 uv) {
    return glm::mix(vec3{0.60, 0.50, 0.34}, vec3{0.82, 0.72, 0.52}, fractal_noise(uv, 8, 1));
}

vec3 road(vec2 uv) {
    const float from_middle = std::abs(uv.x - 0.5f);
    const bool on_dash = from_middle < 0.012f && uv.y < 0.5f;
    const bool on_edge_line = std::abs(from_middle - 0.46f) < 0.008f;
    if (on_dash || on_edge_line) return {0.85, 0.80, 0.55};
    return vec3{1, 1, 1.06} * (0.22f + 0.14f * fractal_noise(uv, 16, 2));
}

vec3 facade(vec2 uv) {
    const bool in_window = inside(uv, {0.25, 0.3}, {0.75, 0.75});
    if (in_window) {
        return glm::mix(vec3{0.10, 0.15, 0.22}, vec3{0.35, 0.48, 0.60}, (uv.y - 0.3f) / 0.45f);
    }
    const float ledge = uv.y < 0.06f ? 0.7f : 1;
    return vec3{0.70, 0.45, 0.35} * (0.8f + 0.4f * fractal_noise(uv, 8, 3)) * ledge;
}

vec3 concrete(vec2 uv) { return vec3{0.66, 0.65, 0.62} * (0.75f + 0.5f * fractal_noise(uv, 4, 4)); }

vec3 rust(vec2 uv) {
    const float decay = glm::smoothstep(0.5f, 0.7f, fractal_noise(uv, 4, 5));
    const float seam = glm::fract(2 * uv.y) < 0.08f ? 0.6f : 1;
    return glm::mix(vec3{0.30, 0.48, 0.52}, vec3{0.55, 0.27, 0.12}, decay) * seam;
}

vec3 checker(vec2 uv) { return vec3{on_even_square(uv) ? 0.95f : 0.1f}; }

/// A letter F on a gradient, which shows any flip or turn.
vec3 card(vec2 uv) {
    const bool on_letter = inside(uv, {0.3, 0.2}, {0.4, 0.8}) ||
                           inside(uv, {0.3, 0.7}, {0.7, 0.8}) ||
                           inside(uv, {0.3, 0.45}, {0.6, 0.55});
    return on_letter ? vec3{1} : vec3{uv, on_even_square(uv) ? 0.75f : 0.25f};
}

/// One framed panel for each face of solids::unfolded_cube.
vec3 crate(vec2 uv) {
    const vec2 panel = glm::fract(4.f * uv - vec2{0.5, 0});
    const bool on_frame =
        !inside(panel, vec2{0.1f}, vec2{0.9f}) || std::abs(panel.x - panel.y) < 0.07f;
    const float gap = glm::fract(5 * panel.y) < 0.08f ? 0.6f : 1;
    const vec3 wood = on_frame ? vec3{0.45, 0.28, 0.12} : vec3{0.78, 0.58, 0.32} * gap;
    return wood * (0.8f + 0.4f * fractal_noise(uv, 16, 6));
}

/// The fireball grows, cools and fades as its age goes from 0 to 1.
glm::vec4 blast(vec2 uv, float age) {
    const float billow = fractal_noise(uv, 6, 20);
    const float reach = (0.2f + 0.8f * std::sqrt(age)) * (0.55f + 0.45f * billow);
    const float outward = 2 * glm::length(uv - 0.5f) / reach;
    const float heat = glm::clamp(1 - 0.7f * outward - 0.9f * age + 0.5f * billow, 0.f, 1.f);
    return {glm::clamp(3 * heat - vec3{0, 1, 2}, 0.15f, 1.f),
            (1 - glm::smoothstep(0.75f, 1.f, outward)) * (1 - age * age * age)};
}

/// A picture that is computed when first asked for, from whichever thread.
struct LazyPicture {
    std::once_flag computed;
    Image image;

    const Image& get(int size, const std::function<glm::vec4(vec2)>& color) {
        std::call_once(computed, [&] { image = picture_of(size, color); });
        return image;
    }
};

}  // namespace

Image picture_of(int size, const std::function<glm::vec4(glm::vec2)>& color) {
    return painted_picture({size, size}, [&](vec2 uv) { return color({uv.x, 1 - uv.y}); });
}

const Image& picture_of(Pattern pattern) {
    static constexpr std::array formulas{sand, road, facade, concrete, rust, checker, card, crate};
    static std::array<LazyPicture, formulas.size()> pictures;
    const auto index = static_cast<std::size_t>(pattern);
    return pictures.at(index).get(256, [&](vec2 uv) { return glm::vec4{formulas[index](uv), 1}; });
}

Texture texture_of(const Device& device, const Image& picture) {
    return device.texture(picture, {.flip_y = true, .mipmaps = true});
}

Texture texture_of(const Device& device, Pattern pattern) {
    return texture_of(device, picture_of(pattern));
}

const Image& blast_picture(int frame) {
    static std::array<LazyPicture, blast_frames> pictures;
    const float age = (static_cast<float>(frame) + 0.5f) / blast_frames;
    return pictures.at(frame).get(128, [&](vec2 uv) { return blast(uv, age); });
}

}  // namespace rastrum::kit::shooter
