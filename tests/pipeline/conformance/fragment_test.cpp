// What happens to a fragment after its shader: tests, blending, masks and samples.
#include "pipeline/conformance/family.hpp"

namespace rastrum::conformance {
namespace {

constexpr int compare_count = 8;
constexpr int stencil_op_count = 8;
constexpr int blend_factor_count = 15;
constexpr int blend_equation_count = 5;

/// Discards where the smooth alpha is low, and takes its depth from the flat red.
struct Cutout {
    template <class T> FragmentOut<T> operator()(const Carried<T>& in) const {
        return {in.flat.value, in.smooth.w < 0.4f};
    }
};
struct CutoutWithDepth {
    template <class T> FragmentDepthOut<T> operator()(const Carried<T>& in) const {
        return {in.flat.value, in.flat.value.x * 1.5f - 0.25f, in.smooth.w < 0.4f};
    }
};

struct ThreeColors {
    template <class T> std::array<vec4<T>, 3> operator()(const Carried<T>& in) const {
        return {in.flat.value, 1.f - in.flat.value, in.flat.value * 3.f};
    }
};

/// Each lies at one of a few depths, so that equal depths are common and unequal ones far apart.
std::vector<Corner<float>> level_triangles(Trial& trial, int count) {
    std::vector<Corner<float>> corners = trial.corners(3 * count);
    for (int k = 0; k < 3 * count; ++k) {
        corners[k].position.z =
            k % 3 == 0 ? trial.one_of({-0.75f, -0.25f, 0.5f}) : corners[k - 1].position.z;
    }
    return corners;
}

Values colors_and_depth(const Framebuffer& frame, bool with_stencil = false) {
    Values values = frame.read_floats();
    append_depth(values, frame, with_stencil);
    return values;
}

ColorMask mask_of(int bits) {
    return {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0};
}

/// Random bytes, which both sides hold exactly alike, to blend onto.
Framebuffer noisy_frame(Trial& trial, Format format) {
    Framebuffer frame = trial.frame({format, Format::none});
    const Texture color = frame.color_texture();
    const std::vector<std::uint8_t> bytes =
        trial.bytes(side * side * (format == Format::rgb8 ? 3 : 4));
    if (format == Format::rgba32f) {
        std::vector<float> floats(bytes.begin(), bytes.end());
        for (float& value : floats) value = value / 128 - 0.5f;
        color.upload(floats);
    } else {
        color.upload(bytes);
    }
    return frame;
}

/// Over the seeds, each equation meets each factor on both sides, for RGB and for alpha.
Blend cycled_blend(Trial& trial) {
    const int factor = trial.cycle(blend_factor_count);
    const int equation = trial.cycle(blend_equation_count);
    const auto factor_at = [&](int turn) {
        return static_cast<BlendFactor>((factor + turn * (equation + 1)) % blend_factor_count);
    };
    Blend blend{factor_at(0),
                static_cast<BlendFactor>((factor + 4 + equation) % blend_factor_count),
                static_cast<BlendEquation>(equation)};
    if (trial.cycle(2) == 1) {
        blend.alpha_source = factor_at(7);
        blend.alpha_destination = factor_at(2);
        blend.alpha_equation = static_cast<BlendEquation>((equation + 1) % blend_equation_count);
    }
    blend.constant = trial.vector(-0.2f, 1.2f);
    return blend;
}

Values blend_onto(Trial& trial, Format format) {
    const Blend blend = cycled_blend(trial);
    const Framebuffer frame = noisy_frame(trial, format);
    trial.paint(frame, Show{}, trial.backdrop(-0.3f, 1.3f),
                {.mode = Mode::triangle_strip, .blend = blend});
    if (format != Format::srgb8_alpha8) return frame.read_floats();
    const Image encoded = frame.read();
    Values values;
    for (const Rgba8 pixel : encoded.pixels()) {
        values.push_back(glm::vec4(pixel.r, pixel.g, pixel.b, pixel.a) / 255.f);
    }
    return values;
}

// A stored depth may round the other way, by one step of 16 bits.
constexpr float one_depth_step = 1.01f / 65535;

TEST_CASE("every depth function") {
    check_family({.trials = 288, .tolerance = one_depth_step}, [](Trial& trial) {
        const auto compare = static_cast<Compare>(trial.cycle(compare_count));
        const Format format = trial.cycle({Format::depth16, Format::depth24, Format::depth32f});
        const Framebuffer frame = trial.frame({Format::rgba32f, format});
        frame.clear({.depth = trial.number(0.2f, 0.9f)});
        trial.paint(frame, Show{Shown::flat}, level_triangles(trial, 3),
                    {.depth = DepthTest{Compare::always}});
        trial.paint(frame, Show{Shown::flat}, level_triangles(trial, 4),
                    {.depth = DepthTest{compare, trial.coin()}});
        return colors_and_depth(frame);
    });
}

TEST_CASE("polygon offset") {
    check_family({.trials = 150, .tolerance = one_depth_step}, [](Trial& trial) {
        const Format format = trial.cycle({Format::depth16, Format::depth24, Format::depth32f});
        const Framebuffer frame = trial.frame({Format::rgba32f, format});
        const float most_units = format == Format::depth16 ? 500 : 50'000;
        const PolygonOffset offset{trial.number(-3, 3), trial.number(-most_units, most_units)};
        trial.paint(frame, Show{Shown::flat}, trial.stout_triangle(),
                    {.polygon_offset = offset, .depth = DepthTest{Compare::always}});
        return colors_and_depth(frame);
    });
}

TEST_CASE("every stencil function and operation") {
    check_family({.trials = 256, .tolerance = one_depth_step}, [](Trial& trial) {
        const int function = trial.cycle(compare_count);
        const int operation = trial.cycle(stencil_op_count);
        const int reference = trial.one_of({-3, 0, 1, 0x5A, 254, 255, 300});
        // The masks are compiled into llvmpipe's shaders, so they follow the other state.
        const bool masked = (function + operation) % 2 == 0;
        const auto test_at = [&](int turn) {
            const auto op = [&](int step) {
                return static_cast<StencilOp>((operation + step + turn) % stencil_op_count);
            };
            return StencilTest{static_cast<Compare>((function + turn) % compare_count),
                               reference,
                               static_cast<std::uint8_t>(masked ? 0x3D : 0xFF),
                               static_cast<std::uint8_t>(masked ? 0xFF : 0xE7),
                               op(0),
                               op(3),
                               op(5)};
        };
        const Framebuffer frame = trial.frame();
        frame.clear({.depth = 0.5f});
        for (const int value : {255, 0x5A, 1}) {
            frame.clear({.depth = 0.5f, .stencil = value, .scissor = trial.rect()});
        }
        trial.paint(frame, Show{Shown::flat}, level_triangles(trial, 8),
                    {.stencil = test_at(0), .back_stencil = test_at(3), .depth = DepthTest::less});
        return colors_and_depth(frame, true);
    });
}

TEST_CASE("discard and depth from the shader") {
    check_family({.trials = 120, .tolerance = one_depth_step}, [](Trial& trial) {
        const Framebuffer frame = trial.frame();
        const DrawState state{
            .stencil = StencilTest{.depth_fail = StencilOp::invert, .pass = StencilOp::increment},
            .depth = DepthTest::less};
        trial.paint(frame, Cutout{}, level_triangles(trial, 3), state);
        trial.paint(frame, CutoutWithDepth{}, level_triangles(trial, 3), state);
        return colors_and_depth(frame, true);
    });
}

// Each side rounds 8-bit products in its own way, so a blended layer may be off by one.
TEST_CASE("every blend factor and equation") {
    check_family({.trials = 450, .tolerance = one_byte_step},
                 [](Trial& trial) { return blend_onto(trial, Format::rgba8); });
}

TEST_CASE("blending without stored alpha") {
    check_family({.trials = 30, .tolerance = one_byte_step},
                 [](Trial& trial) { return blend_onto(trial, Format::rgb8); });
}

TEST_CASE("blending in floats") {
    check_family({.trials = 75, .tolerance = float_rounding},
                 [](Trial& trial) { return blend_onto(trial, Format::rgba32f); });
}

// llvmpipe approximates the sRGB curve in both directions.
TEST_CASE("blending in sRGB") {
    check_family({.trials = 15, .tolerance = one_byte_step},
                 [](Trial& trial) { return blend_onto(trial, Format::srgb8_alpha8); });
}

TEST_CASE("masks and clears") {
    check_family({.trials = 96, .tolerance = one_byte_step}, [](Trial& trial) {
        const ColorMask mask = mask_of(trial.cycle(16));
        const Framebuffer frame = trial.frame({Format::rgba8});
        for (int k = 0; k < 3; ++k) {
            frame.clear({.color = trial.vector(-0.2f, 1.2f),
                         .depth = trial.number(-0.2f, 1.2f),
                         .stencil = trial.integer(0, 600),
                         .scissor = trial.rect(),
                         .color_mask = k == 0 ? ColorMask{} : mask_of(trial.one_of({0, 5, 15})),
                         .depth_mask = trial.coin(),
                         .stencil_mask = trial.one_of<std::uint8_t>({0, 0x3C, 0xFF})});
        }
        trial.paint(frame, Show{Shown::flat}, trial.corners(6), {.color_mask = mask});
        return colors_and_depth(frame, true);
    });
}

TEST_CASE("several color attachments") {
    check_family({.trials = 40, .tolerance = one_byte_step}, [](Trial& trial) {
        const Blend blend = trial.cycle({Blend::none, Blend::alpha});
        const Device& device = trial.device;
        const Framebuffer frame = device.framebuffer(
            {.colors = {device.texture(side, side), device.texture(side, side, Format::r8),
                        device.texture(side, side, Format::rgba32f)}});
        frame.clear({.color = trial.vector()});
        trial.paint(frame, ThreeColors{}, trial.corners(3), {.blend = blend});
        Values values;
        for (int k = 0; k < 3; ++k) {
            const Values color = frame.read_floats(k);
            values.insert(values.end(), color.begin(), color.end());
        }
        return values;
    });
}

Values multisampled(Trial& trial, const std::vector<Corner<float>>& corners, const DrawState& state,
                    float point_size = 1) {
    const Framebuffer frame = trial.frame({.samples = 4});
    trial.draw(frame, Pass{point_size}, Show{Shown::flat}, trial.device.buffer(corners), state);
    return frame.read_floats();
}

// In all of these, the average of the samples may round either way. None has a scissor, since
// llvmpipe lets samples leak past its sides.
TEST_CASE("four samples of triangles") {
    check_family({.trials = 300, .tolerance = one_byte_step}, [](Trial& trial) {
        const DrawState state{.alpha_to_coverage = trial.cycle(2) == 1, .depth = DepthTest::less};
        return multisampled(trial, level_triangles(trial, 4), state);
    });
}

TEST_CASE("four samples of depth") {
    check_family({.trials = 100, .tolerance = one_byte_step}, [](Trial& trial) {
        return multisampled(trial, trial.corners(12), {.depth = DepthTest::less});
    });
}

TEST_CASE("four samples of points") {
    check_family({.trials = 100, .tolerance = one_byte_step}, [](Trial& trial) {
        const float size = static_cast<float>(trial.integer(8, 64)) / 8;
        return multisampled(trial, trial.corners(5), {.mode = Mode::points}, size);
    });
}

TEST_CASE("four samples of lines") {
    check_family({.trials = 100, .tolerance = one_byte_step}, [](Trial& trial) {
        const auto width = static_cast<float>(trial.integer(1, 4));
        return multisampled(trial, trial.corners(2), {.mode = Mode::lines, .line_width = width});
    });
}

}  // namespace
}  // namespace rastrum::conformance
