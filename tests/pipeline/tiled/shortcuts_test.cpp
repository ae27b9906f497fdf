// The tiled back end takes shortcuts in cases that random draws seldom meet.

#include <doctest/doctest.h>

#include <bit>
#include <rastrum/rastrum.hpp>

namespace rastrum::test::shortcuts {
namespace {

using namespace glsl;

template <class T> struct Spot { vec2<T> position; };
template <class T> struct Mixture {
    vec4<T> smooth;
    Flat<T> flat;
    vec2<T> uv;
};

/// Texture coordinates run from `origin` to `origin + extent` across the picture.
struct Spread {
    glm::vec2 origin{0};
    glm::vec2 extent{1};

    template <class T> VertexOut<Mixture<T>> operator()(const Spot<T>& in) const {
        const vec2<T> unit = in.position * 0.5f + 0.5f;
        return {{in.position, 0.5f * in.position.x, 1.f},
                {{unit, 1.f - unit}, {unit.y}, origin + extent * unit},
                40.f};
    }
};

/// Shows one of its inputs, or past the last, the texture.
struct ShowOne {
    static constexpr int input_count = 10;
    int shown = input_count;
    Sampler2D map{};

    template <class T> vec4<T> operator()(const Mixture<T>& in, const Fragment<T>& fragment) const {
        if (shown == input_count) return texture2D(map, in.uv);
        const std::array<T, input_count> inputs{
            in.smooth.x, in.smooth.y, in.smooth.z,      in.smooth.w,      in.flat.value,
            in.uv.x,     in.uv.y,     fragment.coord.z, fragment.coord.w, fragment.point_coord.x};
        return {inputs[shown], 0.5f, 0.f, 1.f};
    }
};

void check_same_on_both(int width, int height,
                        const std::invocable<const Device&, const Framebuffer&> auto& draw) {
    const auto picture_on = [&](const Device& device) {
        const Framebuffer frame = device.framebuffer(width, height);
        draw(device, frame);
        return frame.read();
    };
    const Image expected = picture_on(Device{Backend::reference});
    CHECK((expected != Image{width, height}));
    CHECK((picture_on(Device{Backend::tiled, 2}) == expected));
}

TEST_CASE("a draw over many tiles gives its shader whichever input it reads") {
    // Slivers for packed lanes beside whole blocks, in a row of 160 tiles.
    std::vector<Spot<float>> spots;
    for (int i = 0; i <= 300; ++i) {
        spots.push_back({{static_cast<float>(i) / 150 - 1, i % 2 == 0 ? -1 : 0.9f}});
    }

    for (const Mode mode : {Mode::triangle_strip, Mode::points}) {
        for (int shown = 0; shown < ShowOne::input_count; ++shown) {
            INFO("mode ", static_cast<int>(mode), ", input ", shown);
            check_same_on_both(160 * 64, 6, [&](const Device& device, const Framebuffer& frame) {
                frame.draw(Spread{}, ShowOne{shown}, device.buffer(spots), {.mode = mode});
            });
        }
    }
}

TEST_CASE("an upright texture filters alike at any scale and offset, up to its edges") {
    Image noise{61, 47};
    std::uint32_t state = 1;
    for (Rgba8& texel : noise.pixels()) {
        texel = std::bit_cast<Rgba8>(state = state * 1664525 + 1013904223);
    }
    const glm::vec2 size{noise.width(), noise.height()};

    for (const SamplerState& sampler :
         {SamplerState::linear, SamplerState::linear_clamped, SamplerState::trilinear}) {
        for (const float scale : {0.3f, 1.f, 1.2f, 2.5f, -1.f}) {
            for (const glm::vec2 texels :
                 {glm::vec2{0, 0}, {0.5f, 0}, {0, -1.25f}, {3.7f, 0.998f}}) {
                INFO("scale ", scale, ", offset ", texels.x, " ", texels.y);
                check_same_on_both(
                    noise.width(), noise.height(),
                    [&](const Device& device, const Framebuffer& frame) {
                        const ShowOne show{
                            .map = {device.texture(noise, {.mipmaps = true}), sampler}};
                        frame.draw(Spread{texels / size, glm::vec2{scale}}, show,
                                   device.buffer<Spot<float>>({{{-1, -1}}, {{3, -1}}, {{-1, 3}}}));
                    });
            }
        }
    }
}

}  // namespace
}  // namespace rastrum::test::shortcuts
