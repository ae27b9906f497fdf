#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

const float not_a_number = std::nanf("");

TEST_CASE("rounding functions go toward minus infinity, unlike C's") {
    CHECK(floor(glm::vec4{-0.25f, 0.75f, -2, 1e20f}) == glm::vec4{-1, 0, -2, 1e20f});
    CHECK(ceil(glm::vec4{-1.25f, 0.25f, 2, -1e20f}) == glm::vec4{-1, 1, 2, -1e20f});
    CHECK(fract(glm::vec2{-0.25f, 3.5f}) == glm::vec2{0.75f, 0.5f});
    CHECK(mod(glm::vec2{-1, 7.5f}, 3.f) == glm::vec2{2, 1.5f});
    CHECK(mod(1.f, -3.f) == -2);
}

TEST_CASE("abs keeps fractions, and the sign of zero is zero") {
    CHECK(abs(-0.5f) == 0.5f);
    CHECK(sign(glm::vec3{-7, 0, 0.1f}) == glm::vec3{-1, 0, 1});
}

TEST_CASE("step takes the edge first, and is 1 on it") {
    CHECK(step(2.f, glm::vec3{1, 2, 3}) == glm::vec3{0, 1, 1});
}

TEST_CASE("min, max and clamp take scalar bounds, and give the bound for NaN") {
    CHECK(min(glm::vec3{0, 1, not_a_number}, 0.5f) == glm::vec3{0, 0.5f, 0.5f});
    CHECK(max(glm::vec3{0, 1, not_a_number}, 0.5f) == glm::vec3{0.5f, 1, 0.5f});
    CHECK(clamp(glm::vec4{-1, 0.5f, 2, not_a_number}, 0.f, 1.f) == glm::vec4{0, 0.5f, 1, 0});
}

TEST_CASE("mix is not clamped, and smoothstep works with its edges reversed") {
    CHECK(mix(2.f, 6.f, glm::vec4{0, 0.25f, 1, 2}) == glm::vec4{2, 3, 6, 10});
    CHECK(smoothstep(1.f, 5.f, glm::vec4{0, 2, 3, 9}) == glm::vec4{0, 0.15625f, 0.5f, 1});
    CHECK(smoothstep(5.f, 1.f, glm::vec4{0, 2, 3, 9}) == glm::vec4{1, 0.84375f, 0.5f, 0});
}

TEST_CASE("lengths, products and roots of simple vectors are exact") {
    CHECK(dot(glm::vec3{1, 2, 3}, glm::vec3{4, -5, 6}) == 12);
    CHECK(cross(glm::vec3{1, 2, 3}, glm::vec3{4, 5, 6}) == glm::vec3{-3, 6, -3});
    CHECK(length(glm::vec3{2, 3, 6}) == 7);
    CHECK(length(-2.f) == 2);
    CHECK(distance(glm::vec2{1, 1}, glm::vec2{4, 5}) == 5);
    CHECK(normalize(glm::vec4{2, -2, 2, 2}) == glm::vec4{0.5f, -0.5f, 0.5f, 0.5f});
    CHECK(sqrt(glm::vec2{9, 0}) == glm::vec2{3, 0});
    CHECK(inversesqrt(16.f) == 0.25f);
}

TEST_CASE("reflect, refract and faceforward do not normalize their inputs") {
    CHECK(reflect(glm::vec2{3, -1}, glm::vec2{0, 1}) == glm::vec2{3, 1});
    CHECK(reflect(glm::vec2{3, -1}, glm::vec2{0, 2}) == glm::vec2{3, 7});

    const glm::vec4 up{0, 1, 0, 0};
    const glm::vec4 falling{0.8f, -0.6f, 0, 0};
    CHECK(refract(falling, up, 0.75f) == about({0.6f, -0.8f, 0, 0}));
    CHECK(refract(falling, up, 1.5f) == glm::vec4{0});

    CHECK(faceforward(2.f * up, falling, up) == 2.f * up);
    CHECK(faceforward(2.f * up, falling, -up) == -2.f * up);
    CHECK(faceforward(up, glm::vec4{1, 0, 0, 0}, up) == -up);
}

TEST_CASE("matrices are columns, and a vector on the left meets the transpose") {
    const mat2<float> matrix{1, 2, 3, 4};
    CHECK(matrix[1] == glm::vec2{3, 4});
    CHECK(matrix * glm::vec2{1, 10} == glm::vec2{31, 42});
    CHECK(glm::vec2{1, 10} * matrix == glm::vec2{21, 43});
    CHECK(transpose(matrix) == mat2<float>{1, 3, 2, 4});
    CHECK(matrixCompMult(matrix, matrix) == mat2<float>{1, 4, 9, 16});
}

TEST_CASE("vectors compare component by component") {
    const glm::vec3 a{1, 2, 3};
    const glm::vec3 b{2};
    const auto as_numbers = [](const auto& conditions) { return select(conditions, 1.f, 0.f); };
    CHECK(as_numbers(lessThan(a, b)) == glm::vec3{1, 0, 0});
    CHECK(as_numbers(lessThanEqual(a, b)) == glm::vec3{1, 1, 0});
    CHECK(as_numbers(greaterThan(a, b)) == glm::vec3{0, 0, 1});
    CHECK(as_numbers(greaterThanEqual(a, b)) == glm::vec3{0, 1, 1});
    CHECK(as_numbers(equal(a, b)) == glm::vec3{0, 1, 0});
    CHECK(as_numbers(notEqual(a, b)) == glm::vec3{1, 0, 1});
    CHECK(as_numbers(not_(lessThan(a, b))) == glm::vec3{0, 1, 1});
    CHECK(any(equal(a, b)));
    CHECK_FALSE(any(lessThan(a, a)));
    CHECK(all(equal(a, a)));
    CHECK_FALSE(all(lessThanEqual(a, b)));
}

TEST_CASE("a uniform array's index is rounded down and clamped") {
    const UniformArray<glm::vec2, 3> array{{{{1, 10}, {2, 20}, {3, 30}}}};
    CHECK(array[1.9f].y == 20);
    CHECK(array[-4.f].y == 10);
    CHECK(array[1e30f].y == 30);
    CHECK(array[not_a_number].y == 10);
}

TEST_CASE("inputs for which GLSL defines nothing give NaN or an infinity, and no trap") {
    CHECK(std::isnan(sqrt(-1.f)));
    CHECK(std::isnan(asin(1.5f)));
    CHECK(std::isnan(acos(-1.5f)));
    CHECK(std::isnan(log(-1.f)));
    CHECK(std::isnan(normalize(glm::vec3{0}).x));
    CHECK(std::isinf(inversesqrt(0.f)));
    CHECK(log2(0.f) < -126);
}

TEST_CASE("powers that shaders rely on are exact") {
    CHECK(pow(0.f, 32.f) == 0);
    CHECK(pow(0.f, 0.4f) == 0);
    CHECK(pow(1.f, 2.2f) == 1);
    CHECK(pow(0.3f, 0.f) == 1);
    CHECK(pow(1e-9f, 200.5f) == 0);
    CHECK(exp2(glm::vec3{0, 10, -3}) == glm::vec3{1, 1024, 0.125f});
    CHECK(log2(glm::vec3{1, 1024, 0.125f}) == glm::vec3{0, 10, -3});
    CHECK(exp(-1000.f) == 0);
    CHECK(exp(1000.f) > 1e38f);
}

}  // namespace
}  // namespace rastrum::test
