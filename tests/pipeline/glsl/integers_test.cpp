#include <climits>

#include "helpers/errors.hpp"
#include "pipeline/glsl/both_ways.hpp"
#include "pipeline/glsl/per_pixel.hpp"

namespace rastrum::test {
namespace {

using I = Int<float>;
using U = UInt<float>;

TEST_CASE("min, max, clamp and sign keep integers") {
    CHECK(min(7, 5) / 2 == 2);
    CHECK(max(16777217, 0) == 16777217);
    CHECK(clamp(16777219, 0, 16777217) == 16777217);
    CHECK(max(0x80000000U, 1U) == 0x80000000U);
    CHECK(sign(-7) == -1);
    CHECK(min(glm::ivec2(3, 9), 4) == glm::ivec2(3, 4));
    CHECK(min(7, 5.f) / 2 == 2.5f);
    CHECK(int(abs(I(-3))) == 3);
}

TEST_CASE("integers have a result where C++ has none") {
    CHECK(int(I(INT_MAX) + 1) == INT_MIN);
    CHECK(int(I(7) / 0) == 0);
    CHECK(unsigned(U(7) / 0) == UINT_MAX);
    CHECK(int(I(7) % 0) == -1);
    CHECK(int(I(INT_MIN) / -1) == INT_MIN);
    CHECK(int(I(INT_MIN) % -1) == 0);
    CHECK(int(I(-7) / 2) == -3);
    CHECK(int(I(-7) % 2) == -1);
    CHECK(unsigned(U(UINT_MAX) / 2) == INT_MAX);
    CHECK(int(I(1) << 33) == 2);
    CHECK(int(I(-8) >> -31) == -4);
    CHECK(unsigned(U(0x80000000U) >> 31) == 1);
    CHECK(unsigned(U(0x80000000U) >> 32) == 0x80000000U);
}

TEST_CASE("a float becomes the nearest integer toward zero that there is") {
    CHECK(int(I(-2.9f)) == -2);
    CHECK(int(I(3e9f)) == INT_MAX);
    CHECK(int(I(-3e9f)) == INT_MIN);
    CHECK(int(I(NAN)) == 0);
    CHECK(unsigned(U(3e9f)) == 3000000000U);
    CHECK(unsigned(U(5e9f)) == UINT_MAX);
    CHECK(unsigned(U(-1.5f)) == 0);
    CHECK(unsigned(U(NAN)) == 0);
    CHECK(float(U(0x80000081U)) == 0x1.000002p31f);
}

TEST_CASE("packing rounds to the nearest, with the first number in the low half") {
    CHECK(unsigned(packUnorm2x16(glm::vec2(2, 0.25f))) == 0x4000FFFF);
    CHECK(unsigned(packSnorm2x16(glm::vec2(-3, 0.25f))) == 0x20008001);
    CHECK(unpackSnorm2x16(0x7FFF8000U) == glm::vec2(-1, 1));
    CHECK(unpackUnorm2x16(0xFFFF0000U) == glm::vec2(0, 1));
    CHECK(unsigned(packHalf2x16(glm::vec2(1 + 0x1p-11f, -1 - 0x3p-11f))) == 0xBC023C00);
    CHECK(unsigned(packHalf2x16(glm::vec2(65519, 65520))) == 0x7C007BFF);
    CHECK(unpackHalf2x16(0xFC000001U) == glm::vec2(0x1p-24f, -INFINITY));
    for (unsigned half = 0; half <= 0x7C00; ++half) {
        const unsigned pair = half * 0x10001 | 0x8000;
        if (unsigned(packHalf2x16(unpackHalf2x16(pair))) != pair) FAIL("at ", half);
    }
}

/// Exact, and never NaN.
template <class T, class Scalar> vec4<T> halves(const glm::vec<4, BasicInt<T, Scalar>>& x) {
    return vec4<T>(ivec4<T>(x) & 0xFFFF) + vec4<T>(ivec4<T>(x) >> 16 & 0xFF) * 65536.f +
           vec4<T>(x >> 24);
}

TEST_CASE("integers have the same bits on float and on lanes") {
    CHECK_FLOAT_EQUALS_LANES(halves(floatBitsToInt(a) * floatBitsToInt(b) - ivec4<T>(c)));
    CHECK_FLOAT_EQUALS_LANES(
        halves(floatBitsToInt(a) / ivec4<T>(b) + floatBitsToInt(a) % ivec4<T>(c)));
    CHECK_FLOAT_EQUALS_LANES(
        halves(floatBitsToUint(a) / uvec4<T>(b) ^ floatBitsToUint(a) % uvec4<T>(c)));
    CHECK_FLOAT_EQUALS_LANES(
        halves(floatBitsToInt(a) >> ivec4<T>(b) | floatBitsToInt(c) << uvec4<T>(b)));
    CHECK_FLOAT_EQUALS_LANES(halves(min(floatBitsToUint(a) >> ivec4<T>(b), floatBitsToUint(c))));
    CHECK_FLOAT_EQUALS_LANES(vec4<T>(floatBitsToUint(a)) +
                             vec4<T>(sign(ivec4<T>(b)) + abs(ivec4<T>(c))));
    CHECK_FLOAT_EQUALS_LANES(unpackHalf2x16(packHalf2x16(vec2<T>(a))),
                             unpackSnorm2x16(packSnorm2x16(vec2<T>(b))));
}

TEST_ON_EVERY_BACKEND("integer and bit operations work for each fragment") {
    const auto shader = [] OF_PIXEL {
        const uvec2<T> large = uvec2<T>(pixel) * 0x20000001U;
        const ivec2<T> mixed = ((pixel << 3) - swizzle<"yx">(pixel) + 9) / ivec2<T>(2, pixel.x + 1);
        return vec4<T>(T(large.x >> 29) + 10.f * T(large.x > large.y), T(max(mixed.x, mixed.y) % 5),
                       T((~pixel.x & (pixel.y | 4)) ^ -pixel.y),
                       uintBitsToFloat(floatBitsToUint(T(pixel.x + 1)) + (1U << 23)) *
                           T(pixel != ivec2<T>(3)));
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              return glm::vec4(x + 10 * (x > y),
                               std::max((8 * x - y + 9) / 2, (8 * y - x + 9) / (x + 1)) % 5,
                               (~x & (y | 4)) ^ -y, x == 3 && y == 3 ? 0 : 2 * (x + 1));
          }));
}

template <class T> struct Tagged {
    vec2<T> position;
    ivec2<T> tag;
    UInt<T> key;
};
template <class T> struct Tags {
    ivec2<T> tag;
    Flat<uvec2<T>> key_and_id;
};
struct PassTags {
    template <class T>
    VertexOut<Tags<T>> operator()(const Tagged<T>& in, const VertexIds<T>& ids) const {
        return {{in.position, 0, 1}, {in.tag, {{in.key, UInt<T>(ids.vertex_id)}}}};
    }
};
/// Low bits, which a float would have lost.
struct ShowTags {
    template <class T> vec4<T> operator()(const Tags<T>& in) const {
        return {vec2<T>(in.tag & 0xFF), vec2<T>(in.key_and_id.value & 0xFFU)};
    }
};

TEST_ON_EVERY_BACKEND("integers cross from buffers to fragments with all their bits") {
    const Target target{device, 4, 4, {.color = Format::rgba32f}};
    // As floats these would be a signaling NaN and a denormal. The triangle is clipped.
    const auto vertices = device.buffer<Tagged<float>>(
        {{{-1, -1}, {0, 0}, 0}, {{1e6f, -1}, {0, 0}, 0}, {{-1, 9}, {0x7F800003, 5}, 0xFFFFFFF7U}});
    target.frame.draw(PassTags{}, ShowTags{}, vertices);
    CHECK(target.count({3, 5, 0xF7, 2}) == 16);

    VertexLayout<Tagged<float>> layout;
    layout.bind(&Tagged<float>::position, vertices, &Tagged<float>::position);
    layout.bind(&Tagged<float>::tag, device.buffer<std::int8_t>({0, 0, -2}), {.components = 1});
    layout.constant(&Tagged<float>::key, 0x7000000BU);
    target.frame.draw(PassTags{}, ShowTags{}, layout);
    CHECK(target.count({0xFE, 0, 11, 2}) == 16);
    CHECK_ERROR(layout.bind(&Tagged<float>::key, device.buffer({1.f})), "cannot come from floats");
}

TEST_ON_EVERY_BACKEND("vertex ids are exact past 2^24") {
    const Target target{device, 1, 1, {.color = Format::rgba32f}};
    target.frame.draw(PassTags{}, ShowTags{}, VertexLayout<Tagged<float>>{},
                      {.mode = Mode::points, .first = (1 << 25) + 3, .count = 1});
    CHECK(target.color(0, 0).a == 3);
}

}  // namespace
}  // namespace rastrum::test
