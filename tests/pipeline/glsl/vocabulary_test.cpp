// Swizzles, matrices, literals and the lookups that go by texels.

#include "helpers/errors.hpp"
#include "pipeline/glsl/both_ways.hpp"
#include "pipeline/glsl/per_pixel.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("swizzles read and write") {
    const auto shader = [] OF_PIXEL {
        vec4<T> v(vec2<T>(pixel), 10, 20);
        swizzle<"xy">(v) = swizzle<"yx">(v);
        swizzle<"ab">(v) += swizzle<"ss">(v) * 2;
        swizzle<"zx">(v) *= glm::mat2(0, 1, -1, 0);
        swizzle<"y">(v) += length(swizzle<"xz">(vec3<T>(3, v.x, 4)));
        vec2<T> nothing = abs(swizzle<"yw">(v));
        nothing -= swizzle<"yw">(v);
        auto copy = swizzle<"xy">(v);
        copy = nothing;
        return v + swizzle<"xxyy">(copy);
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              return glm::vec4(-10 - 2 * y, x + 5, y, 20 + 2 * y);
          }));
}

TEST_CASE("a vector times a matrix takes the dot product with each column") {
    glm::vec2 v{1, 2};
    CHECK(v * glm::mat3x2(1, 2, 3, 4, 5, 6) == glm::vec3(5, 11, 17));
    v *= glm::mat2(1, 2, 3, 4);
    CHECK(v == glm::vec2(5, 11));
    CHECK(glm::vec4(1e8f, 1, -1e8f, 1) * glm::mat4(white, white, white, white) == white);
}

TEST_CASE("inverse, determinant and outerProduct") {
    const glm::mat4 m{2, 1, 0, 3, -1, 3, 2, 1, 4, 0, 1, -2, 1, 2, -3, 1};
    CHECK(determinant(glm::mat2(m)) == 7);
    CHECK(determinant(glm::mat3(m)) == 15);
    CHECK(determinant(m) == -201);
    for (int i = 0; i < 4; ++i) {
        const glm::vec4 axis = glm::mat4(1)[i];
        CHECK((inverse(m) * m)[i] == about(axis));
        CHECK(glm::mat4(inverse(glm::mat3(m)) * glm::mat3(m))[i] == about(axis));
        CHECK(glm::mat4(inverse(glm::mat2(m)) * glm::mat2(m))[i] == about(axis));
    }
    const glm::mat2x3 product = outerProduct(glm::vec3(1, 2, 3), glm::vec2(1, 10));
    CHECK(product[1] == glm::vec3(10, 20, 30));
    CHECK(transpose(product)[2] == glm::vec2(3, 30));
}

TEST_CASE("round, trunc, modf, isnan and isinf") {
    CHECK(round(glm::vec4(0.5f, 1.5f, -2.5f, 8388609)) == glm::vec4(0, 2, -2, 8388609));
    CHECK(round(0.49999997f) == 0);
    CHECK(trunc(glm::vec2(-1.7f, 1.7f)) == glm::vec2(-1, 1));
    float whole = -2.25f;
    CHECK(modf(whole, whole) == -0.25f);
    CHECK(whole == -2);
    CHECK(isnan(glm::vec3(NAN, INFINITY, 0)) == glm::bvec3(true, false, false));
    CHECK(isinf(glm::vec3(NAN, -INFINITY, 3e38f)) == glm::bvec3(false, true, false));
}

TEST_CASE("these have the same bits on float and on lanes") {
    CHECK_FLOAT_EQUALS_LANES(round(a) + trunc(b) + vec4<T>(isnan(c)) - vec4<T>(isinf(c)));
    CHECK_FLOAT_EQUALS_LANES(sinh(a.x), cosh(a.y), tanh(a.z), asinh(b.x));
    CHECK_FLOAT_EQUALS_LANES(acosh(a.x), atanh(a.y), determinant(mat4<T>(a, b, c, -a)), 0);
    CHECK_FLOAT_EQUALS_LANES(c * inverse(mat4<T>(a, b, c, a * b)));
}

TEST_CASE("a built-in takes a double as a float") {
    const float x = 0.7f;
    CHECK(std::same_as<decltype(max(x, 0.0)), float>);
    CHECK(sin(x * 2.0) == sin(x * 2.f));
    CHECK(pow(x, 2.2) == pow(x, 2.2f));
    CHECK(mix(0.1, 0.7, x) == mix(0.1f, 0.7f, x));
    CHECK(glm::vec3(x) * 0.1 == glm::vec3(x * 0.1f));
}

TEST_ON_CPU_BACKENDS(
    "a generic shader gives the same bits with and without the f of its literals") {
    const Sampler2D map{device.texture(Image(8, 8, {10, 200, 30, 255}), {.mipmaps = true})};
    const auto shader = [&](auto tenth) {
        return [tenth, map] OF_PIXEL {
            const auto x = T(T(pixel.x) * tenth + T(pixel.y) * tenth * tenth + tenth);
            const T slope = branch(
                x > tenth * 4, [&] { return dFdx(x * x * tenth); }, tenth);
            return vec4<T>(x, sin(x * tenth), slope, texture(map, vec2<T>(x) * tenth).g * tenth);
        };
    };
    CHECK(per_pixel(device, shader(0.1)) == per_pixel(device, shader(0.1f)));
}

/// Red is the column, green the row, and blue the level.
Texture numbered_texture(const Device& device) {
    Texture texture = device.texture(8, 4, Format::rgba32f);
    for (int level = 0; level < texture.level_count(); ++level) {
        const Surface surface = texture.level(level);
        std::vector<float> texels;
        for (int i = 0; i < surface.width() * surface.height(); ++i) {
            const glm::vec3 number(i % surface.width(), i / surface.width(), level);
            texels.insert(texels.end(), {number.x, number.y, number.z, 1});
        }
        texture.upload(texels, {.level = level});
    }
    return texture;
}

TEST_ON_EVERY_BACKEND("texelFetch reads one texel, and textureSize measures a level") {
    const Sampler2D map{numbered_texture(device)};
    const auto shader = [map] OF_PIXEL {
        const Int<T> level = pixel.y / 2;
        const ivec2<T> size = textureSize(map, level);
        const vec4<T> texel = texelFetchOffset(map, pixel % size - 1, level, {1, 1});
        return vec4<T>(swizzle<"rgb">(texel), size.x * 10 + size.y + textureSize(map, 1).x * 100);
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              const glm::ivec2 size{8 >> y / 2, std::max(4 >> y / 2, 1)};
              return glm::vec4(x % size.x, y % size.y, y / 2, size.x * 10 + size.y + 400);
          }));
}

TEST_CASE("texelFetch gives zeros outside the texture and its levels") {
    const Device device;
    const Sampler2D map{numbered_texture(device)};
    for (const glm::ivec3 at :
         {glm::ivec3{-1, 0, 0}, {8, 0, 0}, {0, 2, 1}, {0, 0, 4}, {0, 0, -1}}) {
        CHECK(texelFetch(map, ivec2<float>(at), at.z) == transparent);
    }
    CHECK(texelFetch(Sampler2D{}, ivec2<float>(0), 0) == black);
    CHECK_ERROR(textureOffset(map, glm::vec2(0), {8, 0}), "offset is 8,0; each must be -8 to 7");
}

TEST_ON_EVERY_BACKEND("gradients choose the level, and an offset counts in its texels") {
    const Sampler2D map{numbered_texture(device),
                        {Filter::nearest_mipmap_nearest, Filter::nearest}};
    const auto shader = [map] OF_PIXEL {
        const vec2<T> uv = (vec2<T>(pixel) + 0.5f) / 8.f;
        const vec2<T> along_x(T(1 << pixel.y / 4) / 8, 0);
        const vec4<T> moved = textureGradOffset(map, uv, along_x, vec2<T>(0), {-1, 1});
        return vec4<T>(swizzle<"rgb">(moved),
                       textureProjOffset(map, vec3<T>(uv * 2, 2), glm::ivec2(3, 0), -9.f).r);
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              const int level = y / 4;
              return glm::vec4(((x >> level) + 7) % (8 >> level),
                               ((y / 2 >> level) + 1) % (4 >> level), level, (x + 3) % 8);
          }));
}

TEST_ON_EVERY_BACKEND("gradients choose the level of a cube map") {
    const CubeTexture cube = device.cube_texture(8);
    for (int i = 0; i < 6 * 4; ++i) {
        const Rgba8 color{static_cast<std::uint8_t>(i / 6 == 2 ? 255 : 0), 0, 0, 255};
        cube.upload(static_cast<CubeFace>(i % 6), Image(8 >> i / 6, 8 >> i / 6, color),
                    {.level = i / 6});
    }
    const SamplerCube map{cube, {Filter::nearest_mipmap_nearest, Filter::nearest}};
    const auto shader = [map] OF_PIXEL {
        return textureCubeGrad(map, vec3<T>(0, 0, 1), vec3<T>(T(1 << pixel.x / 2) / 4, 0, 0),
                               glm::vec3(0));
    };
    CHECK(per_pixel(device, shader) ==
          expected_pixels([](int x, int) { return x / 2 == 2 ? red : black; }));
}

}  // namespace
}  // namespace rastrum::test
