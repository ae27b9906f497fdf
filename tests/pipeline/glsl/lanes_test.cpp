#include "pipeline/glsl/both_ways.hpp"

namespace rastrum::test {
namespace {

const glm::mat4 matrix = rotation(33, {1, 2, 3}) * translation({0.1f, 0.2f, 0.3f});
const glm::vec4 vector{0.1f, 0.7f, -3.3f, 9.9f};
const UniformArray<glm::vec2, 3> pairs{{{{1, 2}, {3, 4}, {5, 6}}}};

TEST_CASE("arithmetic has the same bits for floats and lanes") {
    CHECK_FLOAT_EQUALS_LANES(a.x + b.x, a.y - b.y, a.z * b.z + c.z, -a.w / b.w);
    CHECK_FLOAT_EQUALS_LANES(2 * a.x, 0.3f - a.y, a.z / 3.f, 1.f / a.w);
}

TEST_CASE("uniform vectors and matrices meet lanes as they meet floats") {
    CHECK_FLOAT_EQUALS_LANES(matrix * a);
    CHECK_FLOAT_EQUALS_LANES(a * matrix);
    CHECK_FLOAT_EQUALS_LANES(glm::mat3{matrix} * vec3<T>(a), dot(vector, b));
    CHECK_FLOAT_EQUALS_LANES((vector - a) * vector / (0.3f * b + vector * c.x));
}

TEST_CASE("the common functions have the same bits for floats and lanes") {
    CHECK_FLOAT_EQUALS_LANES(abs(a.x), sign(a.y), floor(a.z), ceil(a.w));
    CHECK_FLOAT_EQUALS_LANES(fract(a.x), mod(a.y, b.y), min(a.z, b.z), max(a.w, b.w));
    CHECK_FLOAT_EQUALS_LANES(clamp(a.x, b.x, c.x), mix(a.y, b.y, c.y), step(a.z, b.z),
                             smoothstep(a.w, b.w, c.w));
    CHECK_FLOAT_EQUALS_LANES(sqrt(a.x), inversesqrt(a.y), radians(a.z), degrees(a.w));
}

TEST_CASE("the transcendental functions have the same bits for floats and lanes") {
    CHECK_FLOAT_EQUALS_LANES(sin(a.x), cos(a.y), tan(a.z), asin(a.w));
    CHECK_FLOAT_EQUALS_LANES(acos(a.x), atan(a.y), atan(a.z, b.z), pow(a.w, b.w));
    CHECK_FLOAT_EQUALS_LANES(exp(a.x), log(a.y), exp2(a.z), log2(a.w));
    CHECK_FLOAT_EQUALS_LANES(pow(a.x, 32.f), pow(a.y, 2.f), pow(a.z, 1 / 2.2f), pow(2.f, a.w));
    // A lane's result must not depend on what its neighbors hold.
    CHECK_FLOAT_EQUALS_LANES(pow(abs(a), floor(4.f * b)));
}

TEST_CASE("the geometric functions have the same bits for floats and lanes") {
    CHECK_FLOAT_EQUALS_LANES(cross(vec3<T>(a), vec3<T>(b)), dot(a, b));
    CHECK_FLOAT_EQUALS_LANES(length(a), distance(a, b), normalize(vec2<T>(c)));
    CHECK_FLOAT_EQUALS_LANES(faceforward(a, b, c));
    CHECK_FLOAT_EQUALS_LANES(reflect(a, b));
    CHECK_FLOAT_EQUALS_LANES(refract(a, b, c.x));
    CHECK_FLOAT_EQUALS_LANES(
        matrixCompMult(mat2<T>(a.x, a.y, a.z, a.w), transpose(mat2<T>(b.x, b.y, b.z, b.w))) *
            vec2<T>(c),
        0.f, 0.f);
}

TEST_CASE("comparisons choose alike for floats and lanes, NaN included") {
    CHECK_FLOAT_EQUALS_LANES(select(lessThan(a, b), a, c));
    CHECK_FLOAT_EQUALS_LANES(select(lessThanEqual(a, b), a, c));
    CHECK_FLOAT_EQUALS_LANES(select(greaterThan(a, b), a, c));
    CHECK_FLOAT_EQUALS_LANES(select(greaterThanEqual(a, b), a, c));
    CHECK_FLOAT_EQUALS_LANES(select(equal(floor(a), floor(b)), a, c));
    CHECK_FLOAT_EQUALS_LANES(select(not_(notEqual(floor(a), floor(b))), a, c));
    CHECK_FLOAT_EQUALS_LANES(
        select(any(lessThan(a, b)), 1.f, 0.f), select(all(lessThan(a, b)), 1.f, 0.f),
        select(a.x < b.x && !(a.y < b.y), 1.f, 0.f), select(a.x < b.x || a.y < b.y, 1.f, 0.f));
}

TEST_CASE("any index into a uniform array reads the same element for floats and lanes") {
    CHECK_FLOAT_EQUALS_LANES(pairs[a.x], pairs[3.f * a.y]);
}

}  // namespace
}  // namespace rastrum::test
