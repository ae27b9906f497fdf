// What OpenGL ES 3 forbids, or leaves to the driver: the picture is right, or there is an error.
#include "opengl/capabilities.hpp"

#include "pipeline/opengl/stage.hpp"

namespace rastrum::manual {
namespace {

/// Shows in red what lies halfway between the two texels of a texture.
struct Halfway {
    Sampler2D map;
    template <class T> vec4<T> operator()(const Lit<T>& /*in*/) const {
        return texture2D(map, vec2<T>(0.5f, 0.5f));
    }
};

/// Draws the two depths into a texture of two texels.
void clear_depths(const Framebuffer& pair, float left, float right) {
    pair.clear({.depth = left});
    pair.clear({.depth = right, .scissor = Rect{1, 0, 1, 1}});
}

TEST_CASE("filtered depth is what the CPU gives, also after the texture has changed") {
    for (const Backend backend : {Backend::reference, Backend::opengl}) {
        for (const Format format : {Format::depth16, Format::depth24_stencil8, Format::depth32f}) {
            const Stage stage(backend);
            const Framebuffer pair = stage.device.framebuffer(2, 1, {Format::none, format});
            const auto halfway = [&] {
                stage.draw(Halfway{{pair.depth_texture(), SamplerState::linear_clamped}});
                return stage.center();
            };
            clear_depths(pair, 0.2f, 0.6f);
            CHECK(halfway() == Rgba8{102, 0, 0, 255});
            clear_depths(pair, 0.6f, 1);
            CHECK(pair.read_depth().at(1) == 1);
            CHECK(halfway() == Rgba8{204, 0, 0, 255});
            pair.depth_texture().upload(std::vector{0.f, 0.4f});
            CHECK(halfway() == Rgba8{51, 0, 0, 255});
        }
    }
}

TEST_SUITE("without_extensions" * doctest::skip()) {
    TEST_CASE_FIXTURE(Stage, "floats of 32 bits are looked up, but not filtered") {
        const Texture floats = device.texture(2, 1, Format::r32f);
        const Texture halves = device.texture(2, 1, Format::r16f);
        for (const Texture& texture : {floats, halves}) texture.upload(std::vector{1.f, 1.f});
        CHECK_ERROR(draw(Halfway{{floats, SamplerState::linear}}),
                    "cannot filter a texture of format r32f: it lacks OES_texture_float_linear");
        CHECK_ERROR(floats.generate_mipmaps(), "OES_texture_float_linear");
        for (const Sampler2D& map :
             {Sampler2D{floats, SamplerState::nearest}, Sampler2D{halves, SamplerState::linear}}) {
            frame.clear();
            draw(Halfway{map});
            CHECK(center() == red);
        }
    }

    // llvmpipe itself would filter the depth, so this shows that it is not asked to.
    TEST_CASE_FIXTURE(Stage, "depth is filtered only as floats, or with a comparison") {
        const Framebuffer pair = device.framebuffer(2, 1, {.color = Format::none});
        clear_depths(pair, 1, 1);
        CHECK_ERROR(draw(Halfway{{pair.depth_texture(), SamplerState::linear}}),
                    "cannot filter a texture of format depth24_stencil8");
        draw(Halfway{{pair.depth_texture(), SamplerState::nearest}});
        CHECK(center() == red);
        frame.clear();
        draw(shadowed_by(pair, glm::mat4{1}));
        CHECK(center().r == 255);
    }

    TEST_CASE_FIXTURE(Stage, "floats of 32 bits are drawn into, but not blended") {
        const Shade opaque_red{solid(red), {0, 0, 1}};
        frame = device.framebuffer(16, 16, {Format::rgba32f});
        CHECK_ERROR(draw(opaque_red, {.blend = Blend::alpha}),
                    "cannot blend into format rgba32f: it lacks EXT_float_blend");
        draw(opaque_red);
        CHECK(center() == red);
        frame = device.framebuffer(16, 16, {Format::rgba16f});
        draw(opaque_red, {.blend = Blend::alpha});
        CHECK(center() == red);
    }
}

// No setting narrows llvmpipe's lines.
TEST_CASE("a line wider than the driver's widest is an error" *
          doctest::test_suite("without_driver") * doctest::skip()) {
    const detail::opengl::Capabilities driver{.widest_line = 7.375f};
    for (const Mode mode : {Mode::lines, Mode::line_strip, Mode::line_loop}) {
        CHECK_NOTHROW(driver.check_line_width({.mode = mode, .line_width = 7}));
        CHECK_ERROR(driver.check_line_width({.mode = mode, .line_width = 8}),
                    "line_width is 8; the limit of this OpenGL driver is 7.375");
    }
    for (const Mode mode : {Mode::points, Mode::triangles}) {
        CHECK_NOTHROW(driver.check_line_width({.mode = mode, .line_width = 8}));
    }
}

}  // namespace
}  // namespace rastrum::manual
