#include <algorithm>
#include <cstring>

#include "pipeline/sampling/textures.hpp"

// The tiled back end finds texels in several ways, according to how a block's lanes lie in the
// texture. The reference has one.
namespace rastrum::test {
namespace {

/// From pixels to texels: `origin + x * per_x + y * per_y`.
struct Mapping {
    const char* name;
    glm::vec2 origin;
    glm::vec2 per_x;
    glm::vec2 per_y;
};

const Mapping mappings[]{{"one to one", {3, 2}, {1, 0}, {0, 1}},
                         {"halfway between columns", {3.5f, 2}, {1, 0}, {0, 1}},
                         {"halfway, upside down", {-2.5f, 14.5f}, {1, 0}, {0, -1}},
                         {"one to one, past the far corner", {29.3f, 26.8f}, {1, 0}, {0, 1}},
                         {"magnified", {20, 20}, {-0.4f, 0}, {0, 0.7f}},
                         {"rotated", {22, 1}, {1.2f, 0.7f}, {-0.7f, 1.2f}},
                         {"minified, in another period", {50, -60}, {2.9f, 0}, {0.3f, 2.2f}},
                         {"squeezed", {5, 9}, {0.2f, 0}, {0, 11}}};

const SamplerState states[]{
    SamplerState::nearest,
    SamplerState::linear_clamped,
    {Filter::linear, Filter::linear, Wrap::mirrored_repeat, Wrap::repeat},
    SamplerState::trilinear,
    {Filter::nearest_mipmap_linear, Filter::linear, Wrap::clamp_to_edge, Wrap::mirrored_repeat},
    {.min = Filter::linear_mipmap_nearest, .webgl1 = true}};

constexpr glm::ivec2 noise_size{45, 38};

void fill_with_noise(const Surface& surface, unsigned seed) {
    Bytes bytes(std::size_t{4} * surface.width() * surface.height());
    for (std::uint8_t& byte : bytes) {
        seed = seed * 1664525U + 1013904223U;
        byte = static_cast<std::uint8_t>(seed >> 24);
    }
    surface.write_texels(std::as_bytes(std::span(bytes)));
}

/// `shading(device, state)` is drawn with every state and mapping, on both back ends.
void check_against_reference(const std::function<Shading(const Device&, SamplerState)>& shading,
                             glm::vec2 texel_size, glm::vec2 shift) {
    const std::vector<Device> devices = cpu_devices();
    for (const SamplerState& state : states) {
        const std::array shaders{shading(devices[0], state), shading(devices[1], state)};
        for (const Mapping& mapping : mappings) {
            const auto picture = [&](int which) {
                const Target target{devices[which], 16, 12, {Format::rgba32f, Format::none}};
                Corners corners = target.ramp({mapping.origin * texel_size + shift, 0.5f, 1},
                                              {mapping.per_x * texel_size, 0, 0},
                                              {mapping.per_y * texel_size, 0, 0});
                // A little perspective puts the quads of a block in different levels.
                if (mapping.per_x.x > 2) corners.back().position *= 3.f;
                target.draw(corners, {}, shaders[which]);
                return target.frame.read_floats();
            };
            INFO(doctest::String(mapping.name), ", with state ", &state - states);
            const std::vector<glm::vec4> expected = picture(0);
            CHECK(std::ranges::count(expected, black) < std::ssize(expected));
            CHECK(std::memcmp(picture(1).data(), expected.data(),
                              expected.size() * sizeof(glm::vec4)) == 0);
        }
    }
}

Texture noise_texture(const Device& device, Format format) {
    Texture texture = device.texture(noise_size.x, noise_size.y, format);
    for (int level = 0; level < texture.level_count(); ++level) {
        fill_with_noise(texture.level(level), level);
    }
    return texture;
}

TEST_CASE("a 2D lookup gives the reference's bits, however its lanes lie") {
    const glm::vec2 texel_size = 1.f / glm::vec2(noise_size);
    for (const Format format :
         {Format::rgba8, Format::srgb8_alpha8, Format::rgba32f, Format::rg16f, Format::depth24}) {
        INFO("format ", static_cast<int>(format));
        check_against_reference(
            [&](const Device& device, SamplerState state) {
                return Lookup{{noise_texture(device, format), state}};
            },
            texel_size, {});
    }
    check_against_reference(
        [&](const Device& device, SamplerState state) {
            return ShadowLookup{{noise_texture(device, Format::depth16), state}};
        },
        texel_size, {});
}

TEST_CASE("so does a lookup in a cube, on one face and across several") {
    for (const Format format : {Format::rgba8, Format::rgba16f}) {
        const auto shading = [&](const Device& device, SamplerState state) {
            const CubeTexture cube = device.cube_texture(noise_size.y, format);
            for (int face = 0; face < 6; ++face) {
                fill_with_noise(cube.face(static_cast<CubeFace>(face)), face);
            }
            cube.generate_mipmaps();
            return CubeLookup{{cube, state}};
        };
        check_against_reference(shading, glm::vec2(1.f / noise_size.y), glm::vec2(-0.5f));
    }
}

}  // namespace
}  // namespace rastrum::test
