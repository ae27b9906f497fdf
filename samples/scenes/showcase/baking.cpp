#include "scenes/showcase/baking.hpp"

#include <rastrum/shaders/solid_color.hpp>

#include "kit/noise.hpp"
#include "kit/solids.hpp"
#include "scenes/showcase/shaders.hpp"

namespace rastrum::scenes::showcase {
namespace {

void draw_casters(const Framebuffer& target, std::span<const Piece> pieces,
                  const glm::mat4& to_clip, const glm::vec4& color, const DrawState& state) {
    for (const Piece& piece : pieces) {
        if (piece.material.glow > 0) continue;
        target.draw(PositionOnly{to_clip}, SolidColor{color}, piece.coarse.vertices,
                    piece.coarse.indices, state);
    }
}

/// One of `count` points that fill the unit disk evenly, as a sunflower's seeds do.
glm::vec2 disk_point(int index, int count) {
    const auto number = static_cast<float>(index);
    return sqrt((number + 0.5f) / static_cast<float>(count)) *
           kit::solids::on_circle(137.508f * number);
}

/// Slides each point along the light onto the ground, and looks at the ground from above.
glm::mat4 flattened_along(const glm::vec3& to_light) {
    const glm::vec2 slide = -glm::vec2{to_light.x, to_light.z} / to_light.y;
    return scaling(1 / GroundShader::baked_radius) *
           glm::mat4{{1, 0, 0, 0}, {slide, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 1}};
}

}  // namespace

Sampler2D bake_clouds(const Device& device) {
    constexpr int side = 256;
    std::vector<std::uint8_t> density;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const glm::vec2 uv = glm::vec2{x, y} / float{side};
            density.push_back(static_cast<std::uint8_t>(200 * kit::fractal_noise(uv, 6, 5) +
                                                        55 * kit::fractal_noise(uv, 36, 2)));
        }
    }
    const Texture clouds = device.texture(side, side, Format::r8);
    clouds.upload(density);
    return {clouds, SamplerState::linear};
}

glm::mat4 sun_camera() { return orthographic(-6, 6, -2, 4, -8, 8) * look_at({0, 0, 0}, -to_sun); }

Sampler2DShadow bake_shadow_map(const Device& device, std::span<const Piece> pieces) {
    const Framebuffer map = device.framebuffer(512, 256, {Format::none, Format::depth16});
    draw_casters(map, pieces, sun_camera(), {},
                 {.polygon_offset = {2, 32}, .depth = DepthTest::less});
    return {map.depth_texture()};
}

Sampler2D bake_ground_shade(const Device& device, std::span<const Piece> pieces) {
    // A soft shadow is the mean of many hard ones. The stencil counts each of those only once.
    constexpr int directions = 85;
    constexpr float share = 1.f / directions;
    const Framebuffer shade = device.framebuffer(384, 384);
    int shadow = 0;
    const auto add_shadow = [&](const glm::vec3& to_light, const glm::vec4& amount) {
        const StencilTest once{
            .compare = Compare::not_equal, .reference = ++shadow, .pass = StencilOp::replace};
        draw_casters(shade, pieces, flattened_along(to_light), amount,
                     {.cull = Cull::back, .stencil = once, .blend = Blend::additive});
    };
    for (int index = 0; index < directions; ++index) {
        const glm::vec2 point = disk_point(index, directions);
        add_shadow(to_sun + 0.04f * glm::vec3{point, 0}, {share, 0, 0, 0});
        add_shadow({point.x, sqrt(1 - dot(point, point)), point.y}, {0, share, 0, 0});
    }
    return {shade.color_texture(), SamplerState::linear_clamped};
}

}  // namespace rastrum::scenes::showcase
