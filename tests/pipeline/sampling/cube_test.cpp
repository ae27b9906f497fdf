#include "pipeline/sampling/textures.hpp"

namespace rastrum::test {
namespace {

/// 2 by 2. Red is ten times the face, plus 1 in the right column and 2 in the row of higher t.
CubeTexture numbered_faces(const Device& device) {
    CubeTexture cube = device.cube_texture(2, Format::r32f);
    for (int face = 0; face < 6; ++face) {
        const auto first = static_cast<float>(10 * face);
        cube.upload(static_cast<CubeFace>(face), Floats{first, first + 1, first + 2, first + 3});
    }
    return cube;
}

float red_toward(const Device& device, const SamplerCube& sampler, const glm::vec3& direction) {
    return shaded(device, CubeLookup{sampler}, {direction, 0}).r;
}

TEST_ON_EVERY_BACKEND("the largest component picks a cube's face, and the others its texel") {
    const SamplerCube cube{numbered_faces(device), SamplerState::nearest};
    // Each direction has sc > 0 and tc < 0: the right column of the first row.
    CHECK(red_toward(device, cube, {2, 1, -1}) == 1);
    CHECK(red_toward(device, cube, {-2, 1, 1}) == 11);
    CHECK(red_toward(device, cube, {1, 2, -1}) == 21);
    CHECK(red_toward(device, cube, {1, -2, 1}) == 31);
    CHECK(red_toward(device, cube, {1, 1, 2}) == 41);
    CHECK(red_toward(device, cube, {-1, 1, -2}) == 51);
    // And these the left column of the first row, which tells the two axes apart.
    CHECK(red_toward(device, cube, {2, 1, 1}) == 0);
    CHECK(red_toward(device, cube, {-2, 1, -1}) == 10);
    CHECK(red_toward(device, cube, {-1, 2, -1}) == 20);
    CHECK(red_toward(device, cube, {-1, -2, 1}) == 30);
    CHECK(red_toward(device, cube, {-1, 1, 2}) == 40);
    CHECK(red_toward(device, cube, {100, 100, -200}) == 50);
}

TEST_ON_EVERY_BACKEND("between faces, z wins over y, and y over x") {
    const SamplerCube cube{numbered_faces(device), SamplerState::nearest};
    CHECK(red_toward(device, cube, {1, 1, 1}) == 41);
    CHECK(red_toward(device, cube, {1, 1, 0.5f}) == 23);
}

TEST_ON_EVERY_BACKEND("a linear lookup filters across a seam, whatever the wrap mode") {
    // Half way between the upper right texel of +z, 41, and the upper left of +x, 0.
    for (const SamplerState& state : {SamplerState::linear, SamplerState::linear_clamped}) {
        const SamplerCube cube{numbered_faces(device), state};
        CHECK(red_toward(device, cube, {1, 0.5f, 1}) == about(20.5f, 0.01f));
        CHECK(red_toward(device, cube, {1, 0.5f, 0.9999f}) == about(20.5f, 0.2f));
    }
}

TEST_ON_EVERY_BACKEND("filtering is continuous over all twelve seams") {
    const SamplerCube cube{numbered_faces(device), SamplerState::linear};
    for (int along = 0; along < 3; ++along) {
        for (const glm::vec2 signs : {glm::vec2{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
            const auto beside_seam = [&](float first, float second) {
                glm::vec3 direction{0.25f};
                direction[(along + 1) % 3] = signs.x * first;
                direction[(along + 2) % 3] = signs.y * second;
                return red_toward(device, cube, direction);
            };
            INFO("along axis ", along, " at ", signs);
            CHECK(beside_seam(1, 0.9999f) == about(beside_seam(0.9999f, 1), 0.25f));
        }
    }
}

TEST_ON_EVERY_BACKEND("a cube's level comes from one face, also in a quad that spans two") {
    const CubeTexture texture = device.cube_texture(64, Format::r32f);
    for (int level = 0; level < texture.level_count(); ++level) {
        const std::size_t side = 64 >> level;
        for (int face = 0; face < 6; ++face) {
            texture.upload(static_cast<CubeFace>(face),
                           Floats(side * side, static_cast<float>(level)), {.level = level});
        }
    }
    const SamplerCube cube{texture, {Filter::nearest_mipmap_nearest}};
    // A step of 1/8 in the direction is 1/16 of a face, or 4 texels. The seam is at x = 3.
    const Target target{device, 4, 2, {.color = Format::rgba32f}};
    const Corners across = target.ramp({5 / 8.f, 0, 1, 0}, {1 / 8.f, 0, 0, 0});
    target.draw(across, {}, CubeLookup{cube});
    CHECK(target.count({2, 0, 0, 1}) == 8);
    target.draw(across, {}, CubeLookup{cube, Lookup::biased, 1});
    CHECK(target.count({3, 0, 0, 1}) == 8);
    target.draw(across, {}, CubeLookup{cube, Lookup::exact, 5});
    CHECK(target.count({5, 0, 0, 1}) == 8);
}

TEST_ON_EVERY_BACKEND("a cube face can be drawn into, and mipmapped afterward") {
    const CubeTexture cube = device.cube_texture(4);
    Target{device, {.colors = {cube.face(CubeFace::negative_y)}}}.fill(green);
    const CubeLookup smallest{{cube, {Filter::nearest_mipmap_nearest}}, Lookup::exact, 2};
    CHECK(shaded(device, smallest, {0, -1, 0, 0}) == black);
    cube.generate_mipmaps();
    CHECK(shaded(device, smallest, {0, -1, 0, 0}) == green);
    CHECK(shaded(device, smallest, {0, 1, 0, 0}) == transparent);
}

TEST_ON_CPU_BACKENDS("as in WebGL 1, each face of a cube wraps by itself") {
    // At the right edge of +z, in its first row, which holds 40 and 41.
    const auto red_with = [&](Wrap wrap) {
        const SamplerState state{.min = Filter::linear, .wrap_s = wrap, .webgl1 = true};
        return red_toward(device, {numbered_faces(device), state}, {1, 0.5f, 1});
    };
    CHECK(red_with(Wrap::clamp_to_edge) == 41);
    CHECK(red_with(Wrap::repeat) == 40.5f);
}

}  // namespace
}  // namespace rastrum::test
