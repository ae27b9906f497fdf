// Each built-in against GLSL's own, on arguments for which the specification defines it.
#include "pipeline/conformance/family.hpp"

namespace rastrum::conformance {
namespace {

template <class T> struct Operands {
    vec4<T> a;  ///< -4 to 4, like the next
    vec4<T> b;
    vec4<T> c;  ///< 0.05 to 1
};

// clang-format off
#define RASTRUM_BUILTIN_CASES(CASE)                                                          \
    CASE(radians(a * 90.f)) CASE(degrees(a)) CASE(sin(a * 3.f)) CASE(cos(a * 3.f))           \
    CASE(tan(a * 0.3f)) CASE(exp(a)) CASE(log(c * 9.f)) CASE(exp2(a)) CASE(log2(c * 9.f))    \
    CASE(pow(c * 2.f, a)) CASE(pow(c, b.x)) CASE(sqrt(c)) CASE(inversesqrt(c))               \
    CASE(abs(a)) CASE(sign(floor(a))) CASE(floor(a)) CASE(ceil(a)) CASE(fract(a))            \
    CASE(mod(a, c)) CASE(mod(a, c.x)) CASE(min(a, b)) CASE(min(a.x, b)) CASE(max(a, 0.5f))   \
    CASE(clamp(a, -c, c)) CASE(clamp(a, 0.f, c)) CASE(mix(a, b, c * 2.f))                    \
    CASE(mix(a, b, c.y)) CASE(step(floor(a), floor(b))) CASE(step(0.f, a))                   \
    CASE(smoothstep(a, a + c * 4.f, b)) CASE(smoothstep(-1.f, 2.f, a))                       \
    CASE(V(length(a), distance(a, b), dot(a, b), dot(x, y))) CASE(V(cross(x, y), 1))         \
    CASE(normalize(a)) CASE(faceforward(a, b, c)) CASE(reflect(a, c))                        \
    CASE(refract(normalize(a), normalize(b), c.x * 2.f))                                     \
    CASE(matrixCompMult(m, transpose(m)) * c) CASE(c * m) CASE(m * m * c)                    \
    CASE(select(lessThan(a, b), a, c)) CASE(select(greaterThan(a, b), 1.f, c))               \
    CASE(select(lessThanEqual(floor(a), floor(b)), c, -c))                                   \
    CASE(select(not_(greaterThanEqual(floor(a), floor(b))), c, -c))                          \
    CASE(select(any(equal(floor(a), floor(b))), a, b))                                       \
    CASE(select(all(notEqual(floor(a), floor(b))), a, b))                                    \
    CASE(select((a.x < b.x || a.y >= b.y) != (a.z > 0.f && !(b.z <= 0.f)), a - (b - c), a / (b.x * b.x + c))) \
    CASE(table[a.x] + table[b.x])                                                            \
    CASE(sinh(a)) CASE(cosh(a)) CASE(tanh(a)) CASE(asinh(c)) CASE(acosh(c + 1.5f))           \
    CASE(atanh(c * 0.9f)) CASE(trunc(a)) CASE(round(floor(a * 4.f) / 2)) CASE(roundEven(a))  \
    CASE(mix(a, b, isnan(c))) CASE(inverse(mat4<T>(20) + m) * c)                             \
    CASE(V(outerProduct(x, vec2<T>(b))[1], determinant(mat2<T>(m))))                         \
    CASE(V(unpackSnorm2x16(packSnorm2x16(vec2<T>(a))), unpackUnorm2x16(packUnorm2x16(vec2<T>(c))))) \
    CASE(V(unpackHalf2x16(packHalf2x16(floor(vec2<T>(a) * 99.f))), clamp(ivec2<T>(b), -1, 2))) \
    CASE(asin(a * 0.25f)) CASE(acos(a * 0.25f)) CASE(atan(a)) CASE(atan(a, b))
// clang-format on

#define RASTRUM_CASE_TEXT(...) #__VA_ARGS__,
constexpr std::array builtin_texts{RASTRUM_BUILTIN_CASES(RASTRUM_CASE_TEXT)};
constexpr int inverse_trigonometric_count = 4;  // the last ones

template <class T> struct Job {
    vec2<T> place;
    Operands<T> operands;
};
template <class T> struct Handed { Flat<Operands<T>> operands; };

struct HandOver {
    template <class T> VertexOut<Handed<T>> operator()(const Job<T>& in) const {
        return {{in.place, 0, 1}, {{in.operands}}};
    }
};

struct Evaluate {
    int which = 0;
    UniformArray<glm::vec4, 3> table{};

    template <class T> vec4<T> operator()(const Handed<T>& in) const {
        using V = vec4<T>;
        const auto& [a, b, c] = in.operands.value;
        const vec3<T> x(a);
        const vec3<T> y(b);
        const mat4<T> m(a, b, c, c);
        int number = 0;
#define RASTRUM_CASE_RESULT(...) \
    if (which == number++) return __VA_ARGS__;
        RASTRUM_BUILTIN_CASES(RASTRUM_CASE_RESULT)
        return V(0);
    }
};

/// One point a pixel, each with operands of its own.
Values evaluate(Trial& trial, int which) {
    constexpr int rows = 4;
    std::vector<Job<float>> jobs(side * rows);
    for (int k = 0; k < side * rows; ++k) {
        jobs[k] = {(glm::vec2(k % side, k / side) + 0.5f) * (2.f / side) - 1.f,
                   {trial.vector(-4, 4), trial.vector(-4, 4), trial.vector(0.05f, 1)}};
    }
    const Evaluate shader{which, {{trial.vector(), trial.vector(), trial.vector()}}};
    const Framebuffer frame = trial.frame();
    trial.draw(frame, HandOver{}, shader, trial.device.buffer(jobs),
               DrawState{.mode = Mode::points});
    return frame.read_floats();
}

constexpr int ordinary_count = std::ssize(builtin_texts) - inverse_trigonometric_count;

TEST_CASE("each built-in") {
    check_family({.trials = 4 * ordinary_count, .tolerance = float_rounding}, [](Trial& trial) {
        const int which = trial.cycle(ordinary_count);
        trial.subject = builtin_texts.at(which);
        return evaluate(trial, which);
    });
}

// Mesa's are short polynomials, good to about 0.0004.
TEST_CASE("each inverse trigonometric built-in") {
    check_family({.trials = 4 * inverse_trigonometric_count, .tolerance = 5e-4f}, [](Trial& trial) {
        const int which = ordinary_count + trial.cycle(inverse_trigonometric_count);
        trial.subject = builtin_texts.at(which);
        return evaluate(trial, which);
    });
}

}  // namespace
}  // namespace rastrum::conformance
