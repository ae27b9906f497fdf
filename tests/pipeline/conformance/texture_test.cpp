// Lookups: filters, wrap modes, levels, formats, cube maps and comparisons.
#include "pipeline/conformance/family.hpp"

namespace rastrum::conformance {
namespace {

constexpr int filter_count = 6;
constexpr int wrap_count = 3;

enum class Lookup { plain, biased, exact, projected, cube, exact_cube, shadow };

/// Takes its coordinates from the smooth varying.
struct LookUp {
    Lookup lookup = Lookup::plain;
    float level = 0;
    Sampler2D map{};
    SamplerCube cube{};
    Sampler2DShadow shadow{};

    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        const vec2<T> uv(in.smooth);
        const vec3<T> point(in.smooth);
        switch (lookup) {
            case Lookup::biased: return texture2D(map, uv, level);
            case Lookup::exact: return texture2DLod(map, uv, level);
            case Lookup::projected:
                return texture2DProj(map, vec4<T>(point, abs(in.smooth.w) + 1.f));
            case Lookup::cube: return textureCube(cube, point);
            case Lookup::exact_cube: return textureCubeLod(cube, point, level);
            case Lookup::shadow: return vec4<T>(shadow2D(shadow, point));
            default: return texture2D(map, uv);
        }
    }
};

struct LookUpPerVertex {
    Sampler2D map;
    bool exact = false;

    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        const vec2<T> uv(in.value);
        const vec4<T> color = exact ? texture2DLod(map, uv, in.value.z * 4.f) : texture2D(map, uv);
        return {in.position, {color, {color}}, 4};
    }
};

int channels_of(Format format) {
    if (format == Format::rgb8) return 3;
    if (format == Format::luminance8_alpha8) return 2;
    return format == Format::rgba8 || format == Format::srgb8_alpha8 || format == Format::rgba32f
               ? 4
               : 1;
}

void fill_with_noise(Trial& trial, const Texture& texture, int level) {
    const Surface surface = texture.level(level);
    const auto bytes =
        trial.bytes(surface.width() * surface.height() * channels_of(texture.format()));
    if (texture.format() < Format::rgba32f) return texture.upload(bytes, {.level = level});
    std::vector<float> floats(bytes.begin(), bytes.end());
    for (float& value : floats) value /= 255;
    texture.upload(floats, {.level = level});
}

/// Every level is noise of its own, so that a wrong level shows.
Texture noise(Trial& trial, glm::ivec2 size, Format format = Format::rgba8) {
    Texture texture = trial.device.texture(size.x, size.y, format);
    for (int level = 0; level < texture.level_count(); ++level) {
        fill_with_noise(trial, texture, level);
    }
    return texture;
}

CubeTexture cube_of_noise(Trial& trial, int size) {
    CubeTexture cube = trial.device.cube_texture(size);
    for (int level = 0; level < cube.level_count(); ++level) {
        const int width = cube.face(CubeFace::positive_x, level).width();
        for (int face = 0; face < 6; ++face) {
            cube.upload(static_cast<CubeFace>(face), trial.bytes(4 * width * width),
                        {.level = level});
        }
    }
    return cube;
}

/// From magnified to far minified.
Values look_up_across(Trial& trial, const LookUp& shader, float reach = 0) {
    if (reach == 0) reach = trial.one_of({0.3f, 1.f, 2.f, 5.f, 12.f});
    std::vector<Corner<float>> corners = trial.stout_triangle();
    for (Corner<float>& corner : corners) corner.value = trial.vector(-reach, reach);
    if (trial.coin()) trial.add_perspective(corners);
    const Framebuffer frame = trial.frame();
    trial.paint(frame, shader, corners);
    return frame.read_floats();
}

// Both sides filter with 8-bit weights, and round within a level and again between levels. A
// coordinate within rounding of a texel's border, or a quad within rounding of the next level, may
// go either way.
constexpr float filter_tolerance = 2 * one_byte_step;

TEST_CASE("every filter and wrap mode") {
    check_family(
        {.trials = 576, .tolerance = filter_tolerance, .stray_pixels = 4, .stray_trials = 4},
        [](Trial& trial) {
            const auto min = static_cast<Filter>(trial.cycle(filter_count));
            const Filter mag = trial.cycle({Filter::nearest, Filter::linear});
            const int wrap = trial.cycle(wrap_count);
            const auto size = trial.cycle({glm::ivec2{16, 32}, glm::ivec2{13, 7}});
            const int other_wrap = (wrap + size.x % 2) % wrap_count;
            const SamplerState state{min, mag, static_cast<Wrap>(wrap),
                                     static_cast<Wrap>(other_wrap)};
            return look_up_across(trial, {.map = {noise(trial, size), state}});
        });
}

TEST_CASE("bias and explicit level and projection") {
    check_family({.trials = 180, .tolerance = filter_tolerance}, [](Trial& trial) {
        const Lookup lookup = trial.cycle({Lookup::biased, Lookup::exact, Lookup::projected});
        const SamplerState state{
            trial.cycle({Filter::linear_mipmap_nearest, Filter::linear_mipmap_linear})};
        return look_up_across(trial, {.lookup = lookup,
                                      .level = trial.number(-2, 5),
                                      .map = {noise(trial, {16, 16}), state}});
    });
}

TEST_CASE("every texture format") {
    check_family({.trials = 120, .tolerance = filter_tolerance}, [](Trial& trial) {
        const Format format = trial.cycle(
            {Format::rgb8, Format::r8, Format::srgb8_alpha8, Format::luminance8, Format::alpha8,
             Format::luminance8_alpha8, Format::rgba32f, Format::r32f, Format::depth16,
             Format::depth24, Format::depth32f, Format::depth24_stencil8});
        return look_up_across(trial,
                              {.map = {noise(trial, {5, 9}, format), SamplerState::trilinear}});
    });
}

TEST_CASE("incomplete and missing textures") {
    check_family({.trials = 24, .tolerance = filter_tolerance}, [](Trial& trial) {
        const int levels = trial.cycle(6);
        const Texture texture = trial.device.texture(8, 4);
        for (int level = 0; level < std::min(levels, 4); ++level) {
            fill_with_noise(trial, texture, level);
        }
        const Sampler2D map(texture, trial.cycle({SamplerState::trilinear, SamplerState::linear}));
        return look_up_across(trial, {.map = levels == 5 ? Sampler2D{} : map});
    });
}

TEST_CASE("lookups in vertex shaders") {
    check_family({.trials = 60, .tolerance = filter_tolerance}, [](Trial& trial) {
        const LookUpPerVertex shader{{noise(trial, {16, 8}), SamplerState::trilinear},
                                     trial.cycle(2) == 1};
        const Framebuffer frame = trial.frame();
        trial.draw(frame, shader, Show{Shown::flat}, trial.device.buffer(trial.corners(20)),
                   DrawState{.mode = Mode::points});
        return frame.read_floats();
    });
}

// Each level is rounded to 8 bits, and the errors add up down the chain.
TEST_CASE("generated mipmaps") {
    check_family({.trials = 60, .tolerance = 3 * one_byte_step}, [](Trial& trial) {
        const Format format = trial.cycle({Format::rgba8, Format::srgb8_alpha8, Format::rgba32f});
        const Texture texture = noise(trial, {trial.integer(1, 20), trial.integer(1, 20)}, format);
        texture.generate_mipmaps();
        Values values;
        for (int level = 0; level < texture.level_count(); ++level) {
            const Values texels = texture.level(level).read_floats();
            values.insert(values.end(), texels.begin(), texels.end());
        }
        return values;
    });
}

TEST_CASE("cube faces and seams") {
    check_family({.trials = 160, .tolerance = filter_tolerance}, [](Trial& trial) {
        const SamplerState state =
            trial.cycle({SamplerState::nearest, SamplerState::linear, SamplerState::trilinear});
        const SamplerCube cube(cube_of_noise(trial, trial.one_of({4, 8})), state);
        return look_up_across(
            trial, {.lookup = Lookup::exact_cube, .level = trial.number(0, 3), .cube = cube});
    });
}

TEST_CASE("levels of cube maps") {
    check_family({.trials = 60, .tolerance = filter_tolerance}, [](Trial& trial) {
        const SamplerCube cube(cube_of_noise(trial, 32), SamplerState::trilinear);
        return look_up_across(trial, {.lookup = Lookup::cube, .cube = cube});
    });
}

TEST_CASE("every comparison sampler") {
    check_family({.trials = 96, .tolerance = filter_tolerance}, [](Trial& trial) {
        const auto compare = static_cast<Compare>(trial.cycle(8));
        const bool filtered = trial.cycle(2) == 1;
        const Format format = trial.cycle({Format::depth24, Format::depth32f});
        const Sampler2DShadow shadow(
            noise(trial, {8, 8}, format),
            filtered ? SamplerState::linear_clamped : SamplerState::nearest, compare);
        return look_up_across(trial, {.lookup = Lookup::shadow, .shadow = shadow}, 1.3f);
    });
}

TEST_CASE("drawing into a level or a face and looking it up") {
    check_family({.trials = 48, .tolerance = filter_tolerance}, [](Trial& trial) {
        const bool is_cube = trial.cycle(2) == 1;
        const int level = trial.integer(0, 1);
        const CubeTexture cube = cube_of_noise(trial, 16);
        const Texture flat = noise(trial, {16, 16});
        const auto face = static_cast<CubeFace>(trial.integer(0, 5));
        const Framebuffer target = trial.device.framebuffer(
            {.colors = {is_cube ? cube.face(face, level) : flat.level(level)}});
        trial.paint(target, Show{}, trial.stout_triangle());
        return look_up_across(trial, {.lookup = is_cube ? Lookup::exact_cube : Lookup::exact,
                                      .level = static_cast<float>(level),
                                      .map = {flat, SamplerState::trilinear},
                                      .cube = {cube, SamplerState::trilinear}});
    });
}

}  // namespace
}  // namespace rastrum::conformance
