#include "pipeline/sampling/textures.hpp"

namespace rastrum::test {
namespace {

/// 64 by 64, with each level's number as its red.
Texture numbered_levels(const Device& device) {
    Texture texture = device.texture(64, 64, Format::r32f);
    for (int level = 0; level < texture.level_count(); ++level) {
        const std::size_t side = 64 >> level;
        texture.upload(Floats(side * side, static_cast<float>(level)), {.level = level});
    }
    return texture;
}

/// The red of a lookup whose coordinates change by so many texels of 64 a pixel.
float red_at_rate(const Device& device, const Shading& lookup, glm::vec2 per_x,
                  glm::vec2 per_y = {0, 0}) {
    const Target target{device, 2, 2, {.color = Format::rgba32f}};
    target.draw(target.ramp(transparent, {per_x / 64.f, 0, 0}, {per_y / 64.f, 0, 0}), {}, lookup);
    return target.color(0, 0).r;
}

constexpr float level_tolerance = 1 / 200.f;  // the weight between levels may have only 8 bits

TEST_ON_EVERY_BACKEND("the level follows the longer of a pixel's two steps through the texture") {
    const Lookup lookup{{numbered_levels(device), SamplerState::trilinear}};
    CHECK(red_at_rate(device, lookup, {4, 0}, {0, 1}) == about(2, level_tolerance));
    CHECK(red_at_rate(device, lookup, {1, 0}, {0, -8}) == about(3, level_tolerance));
    CHECK(red_at_rate(device, lookup, {2, 2}, {-2, 2}) == about(1.5f, level_tolerance));
}

TEST_ON_EVERY_BACKEND("the level's logarithm is piecewise linear in the squared step") {
    const Lookup lookup{{numbered_levels(device), SamplerState::trilinear}};
    CHECK(red_at_rate(device, lookup, {1.5f, 0}) == about(0.5625f, level_tolerance));
    CHECK(red_at_rate(device, lookup, {3, 0}) == about(1.5625f, level_tolerance));
}

TEST_ON_EVERY_BACKEND("a bias adds to the level, and an explicit level replaces it") {
    const Sampler2D levels{numbered_levels(device), SamplerState::trilinear};
    CHECK(red_at_rate(device, Lookup{levels, Lookup::biased, 1}, {4, 0}) ==
          about(3, level_tolerance));
    CHECK(red_at_rate(device, Lookup{levels, Lookup::biased, -5}, {4, 0}) == 0);
    CHECK(red_at_rate(device, Lookup{levels, Lookup::exact, 4.25f}, {4, 0}) ==
          about(4.25f, level_tolerance));
}

TEST_ON_CPU_BACKENDS("a projective lookup takes a bias or a level too") {
    const Sampler2D levels{numbered_levels(device), SamplerState::trilinear};
    const auto both = [&](const Carried<float>& in, const Fragment<float>& /*fragment*/) {
        const glm::vec3 halved{in.color.x, in.color.y, 2};
        return FragmentOut<float>{10.f * texture2DProj(levels, halved, 1.f) +
                                  texture2DProjLod(levels, halved, 5.f)};
    };
    CHECK(red_at_rate(device, both, {8, 0}) == about(35, 10 * level_tolerance));
}

TEST_ON_EVERY_BACKEND("each min filter chooses its levels, and stops at the last") {
    const Texture texture = numbered_levels(device);
    const auto at_level = [&](Filter filter, float level) {
        return shaded(device, Lookup{{texture, {filter}}, Lookup::exact, level}, white).r;
    };
    CHECK(at_level(Filter::nearest, 3) == 0);
    CHECK(at_level(Filter::linear, 3) == 0);
    for (const Filter filter : {Filter::nearest_mipmap_nearest, Filter::linear_mipmap_nearest}) {
        CHECK(at_level(filter, 0.4f) == 0);
        CHECK(at_level(filter, 1.6f) == 2);
        CHECK(at_level(filter, 2.4f) == 2);
        CHECK(at_level(filter, 99) == 6);
    }
    for (const Filter filter : {Filter::nearest_mipmap_linear, Filter::linear_mipmap_linear}) {
        CHECK(at_level(filter, 1.75f) == about(1.75f, level_tolerance));
        CHECK(at_level(filter, 99) == 6);
    }
}

TEST_ON_CPU_BACKENDS("half way between two levels, the nearest is the finer one") {
    const Sampler2D levels{numbered_levels(device), {Filter::nearest_mipmap_nearest}};
    CHECK(shaded(device, Lookup{levels, Lookup::exact, 1.5f}, white).r == 1);
    CHECK(shaded(device, Lookup{levels, Lookup::exact, 2.5f}, white).r == 2);
}

TEST_ON_EVERY_BACKEND("up to level 0 the mag filter applies, and past it the min filter's first") {
    const Texture texture = texture_of(device, 4, 1, Format::r32f, Floats{0, 0, 8, 8});
    texture.generate_mipmaps();
    const auto between_texels = [&](Filter min, Filter mag, float level) {
        return shaded(device, Lookup{{texture, {min, mag}}, Lookup::exact, level}, {0.5f, 0, 0, 0})
            .r;
    };
    constexpr float filtered = 4;
    constexpr float unfiltered = 8;
    CHECK(between_texels(Filter::nearest, Filter::linear, -1) == filtered);
    CHECK(between_texels(Filter::nearest, Filter::linear, 0) == filtered);
    CHECK(between_texels(Filter::nearest, Filter::linear, 0.1f) == unfiltered);
    CHECK(between_texels(Filter::linear, Filter::nearest, 0) == unfiltered);
    CHECK(between_texels(Filter::linear, Filter::nearest, 0.1f) == filtered);
    CHECK(between_texels(Filter::nearest_mipmap_linear, Filter::linear, 0.25f) == unfiltered);
    CHECK(between_texels(Filter::nearest_mipmap_nearest, Filter::linear, 1) == unfiltered);
    CHECK(between_texels(Filter::linear_mipmap_nearest, Filter::nearest, 1) == filtered);
    CHECK(between_texels(Filter::linear_mipmap_linear, Filter::nearest, 0.5f) == filtered);
}

TEST_ON_EVERY_BACKEND("the level holds at a quad's edges and along its diagonal") {
    const Target target{device, 32, 32, {.color = Format::rgba32f}};
    const Lookup lookup{{numbered_levels(device), {Filter::nearest_mipmap_nearest}}};
    target.draw(target.ramp(transparent, {1 / 32.f, 0, 0, 0}, {0, 1 / 32.f, 0, 0}),
                {.viewport = Rect{3, 5, 16, 16}}, lookup);
    CHECK(target.count({2, 0, 0, 1}) == 16 * 16);
}

TEST_ON_EVERY_BACKEND("a vertex shader's lookup reads level 0") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    const Corners far_apart = target.ramp(transparent, {1, 0, 0, 0}, {0, 1, 0, 0});
    draw(target.frame, {.palette = {numbered_levels(device), SamplerState::trilinear}},
         Show{Show::flat_color}, layout_of(device.buffer(far_apart)), {}, {});
    CHECK(target.count(black) == 64);
}

TEST_ON_CPU_BACKENDS("a plain functor's lookups choose levels too, dependent ones included") {
    const Sampler2D levels{numbered_levels(device), SamplerState::trilinear};
    const auto doubled = [&](const Carried<float>& in, const Fragment<float>& /*fragment*/) {
        const glm::vec2 uv{in.color};
        return FragmentOut<float>{texture2D(levels, uv * texture2D(levels, uv).r)};
    };
    CHECK(red_at_rate(device, doubled, {4, 0}) == about(3, level_tolerance));
}

TEST_ON_CPU_BACKENDS(
    "as in WebGL 1, a linear mag filter lasts until nearest mipmaps reach level 0.5") {
    const auto level_for = [&](Filter min, float rate) {
        const SamplerState state{.min = min, .webgl1 = true};
        return red_at_rate(device, Lookup{{numbered_levels(device), state}}, {rate, 0});
    };
    CHECK(level_for(Filter::nearest_mipmap_linear, 1.25f) == 0);
    CHECK(level_for(Filter::nearest_mipmap_linear, 1.5f) == 0.5625f);
    CHECK(level_for(Filter::linear_mipmap_linear, 1.25f) == 0.28125f);
}

TEST_ON_CPU_BACKENDS("anisotropic filtering reads a finer level, as far as it may") {
    const auto level_for = [&](std::uint8_t most, glm::vec2 per_x, glm::vec2 per_y) {
        const SamplerState state{.min = Filter::linear_mipmap_linear, .max_anisotropy = most};
        return red_at_rate(device, Lookup{{numbered_levels(device), state}}, per_x, per_y);
    };
    CHECK(level_for(16, {16, 0}, {0, 2}) == 1);
    CHECK(level_for(4, {2, 0}, {0, 16}) == 2);
    CHECK(level_for(16, {4, 0}, {0, 4}) == 2);
    CHECK(level_for(16, {32, 0}, {0, 0}) == 1);
    CHECK_THROWS_AS(level_for(17, {1, 0}, {0, 1}), Error);
}

TEST_ON_CPU_BACKENDS("anisotropic filtering averages along a footprint, but not across it") {
    // Red has a stripe every other row, and green one every fourth column.
    Bytes texels;
    for (int i = 0; i < 64 * 64; ++i) {
        texels.insert(texels.end(), {static_cast<std::uint8_t>(i / 64 % 2 == 0 ? 255 : 0),
                                     static_cast<std::uint8_t>(i % 4 == 0 ? 255 : 0)});
    }
    const Texture stripes = texture_of(device, 64, 64, Format::rg8, texels);
    stripes.generate_mipmaps();
    const Target target{device, 2, 2, {.color = Format::rgba32f}};
    target.draw(target.ramp(transparent, {8 / 64.f, 0, 0, 0}, {0, 1 / 64.f, 0, 0}), {},
                Lookup{{stripes, {.min = Filter::linear_mipmap_linear, .max_anisotropy = 8}}});
    CHECK(target.color(0, 0) == about({1, 0.25f, 0, 1}));
    CHECK(target.color(0, 1) == about({0, 0.25f, 0, 1}));
}

}  // namespace
}  // namespace rastrum::test
