#include <algorithm>
#include <numbers>

#include "helpers/host.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

constexpr double pi = std::numbers::pi;

/// The largest error over a range. Where the true value is larger than `floor`, it is relative.
double worst_error(float (*ours)(float), double (*truth)(double), double from, double to,
                   double floor = 1) {
    constexpr int steps = 20'000;
    double worst = 0;
    for (int step = 0; step <= steps; ++step) {
        // Positive ranges are walked by equal factors, to reach every exponent.
        const double share = static_cast<double>(step) / steps;
        const auto x = static_cast<float>(from > 0 ? from * std::pow(to / from, share)
                                                   : std::lerp(from, to, share));
        const double error = std::abs(ours(x) - truth(x)) / std::max(std::abs(truth(x)), floor);
        if (std::isnan(error)) return error;
        worst = std::max(worst, error);
    }
    return worst;
}

constexpr double relative = 1e-37;

/// Compares an expression of x in floats with one in doubles.
#define WORST_ERROR(ours, truth, ...) \
    worst_error([](float x) { return ours; }, [](double x) { return truth; }, __VA_ARGS__)

// A float's last bit is worth 6e-8 to 1.2e-7 of it.

TEST_CASE("sine, cosine and tangent are accurate over many turns") {
    CHECK(WORST_ERROR(sin(x), std::sin(x), -2 * pi, 2 * pi) < 3e-7);
    CHECK(WORST_ERROR(cos(x), std::cos(x), -2 * pi, 2 * pi) < 3e-7);
    CHECK(WORST_ERROR(sin(x), std::sin(x), -8000, 8000) < 1e-6);
    CHECK(WORST_ERROR(cos(x), std::cos(x), -8000, 8000) < 1e-6);
    CHECK(WORST_ERROR(sin(x), std::sin(x), 1e-20, 1, relative) < 3e-7);
    CHECK(WORST_ERROR(tan(x), std::tan(x), -1.5, 1.5, relative) < 2e-6);
}

TEST_CASE("sine and cosine are as accurate for any angle that a float can hold") {
    CHECK(WORST_ERROR(sin(x), std::sin(x), 1e4, 1e8) < 3e-7);
    CHECK(WORST_ERROR(cos(x), std::cos(x), -1e6, -1e4) < 3e-7);
    // MinGW's std::sin is itself wrong that far out.
    if (!is_windows) CHECK(WORST_ERROR(sin(-x), std::sin(-x), 1e8, 3e38) < 3e-7);
    CHECK(std::abs(sin(0x1p70f) + 0.998179402) < 3e-7);
    CHECK(std::abs(sin(0x1p127f) - 0.623385513) < 3e-7);
    CHECK(std::isnan(sin(INFINITY)));
}

TEST_CASE("the hyperbolic functions and their inverses are accurate") {
    CHECK(WORST_ERROR(sinh(x), std::sinh(x), 1e-20, 5, relative) < 2e-6);
    CHECK(WORST_ERROR(sinh(x), std::sinh(x), -89, 89) < 1e-5);
    CHECK(WORST_ERROR(cosh(x), std::cosh(x), -89, 89) < 1e-5);
    CHECK(WORST_ERROR(tanh(-x), std::tanh(-x), 1e-20, 1e30, relative) < 2e-6);
    CHECK(WORST_ERROR(asinh(-x), std::asinh(-x), 1e-20, 1e38, relative) < 2e-6);
    CHECK(WORST_ERROR(acosh(x), std::acosh(x), 1, 1e38) < 1e-6);
    CHECK(WORST_ERROR(atanh(x), std::atanh(x), -0.999, 0.999, 1e-3) < 2e-6);
}

TEST_CASE("sine and cosine never leave [-1, 1]") {
    for (float x = 1; x < 1e38f; x *= 1.01f) {
        if (!(abs(sin(x)) <= 1 && abs(cos(x)) <= 1)) FAIL("at ", x);
    }
}

TEST_CASE("the inverse trigonometric functions are accurate") {
    CHECK(WORST_ERROR(asin(x), std::asin(x), -1, 1) < 5e-7);
    CHECK(WORST_ERROR(acos(x), std::acos(x), -1, 1) < 5e-7);
    CHECK(WORST_ERROR(atan(x), std::atan(x), -20, 20) < 5e-7);
    CHECK(WORST_ERROR(atan(x), std::atan(x), 1e-20, 1e20, relative) < 5e-7);
}

TEST_CASE("atan of y and x is accurate in every quadrant") {
    CHECK(WORST_ERROR(atan(x, 2.f), std::atan2(x, 2), -30, 30) < 5e-7);
    CHECK(WORST_ERROR(atan(x, -2.f), std::atan2(x, -2), -30, 30) < 5e-7);
    CHECK(WORST_ERROR(atan(2.f, x), std::atan2(2, x), -30, 30) < 5e-7);
    CHECK(WORST_ERROR(atan(-2.f, x), std::atan2(-2, x), -30, 30) < 5e-7);
}

TEST_CASE("exponentials and logarithms are accurate over the range of floats") {
    CHECK(WORST_ERROR(exp2(x), std::exp2(x), -120, 127, relative) < 5e-7);
    CHECK(WORST_ERROR(exp(x), std::exp(x), -4, 4, relative) < 1e-6);
    CHECK(WORST_ERROR(exp(x), std::exp(x), -80, 88, relative) < 1e-5);
    CHECK(WORST_ERROR(log2(x), std::log2(x), 1e-37, 1e38) < 5e-7);
    CHECK(WORST_ERROR(log(x), std::log(x), 1e-37, 1e38) < 5e-7);
    CHECK(WORST_ERROR(log(x), std::log(x), 0.5, 2) < 3e-7);
}

TEST_CASE("pow is accurate for gamma curves and highlights") {
    CHECK(WORST_ERROR(pow(x, 2.2f), std::pow(x, 2.2f), 1e-3, 10, relative) < 3e-6);
    CHECK(WORST_ERROR(pow(x, 1 / 2.4f), std::pow(x, 1 / 2.4f), 1e-3, 10, relative) < 1e-6);
    CHECK(WORST_ERROR(pow(x, 32.f), std::pow(x, 32), 0, 1) < 1e-5);
    CHECK(WORST_ERROR(pow(x, 200.5f), std::pow(x, 200.5), 0, 1) < 5e-5);
    CHECK(WORST_ERROR(pow(3.f, x), std::pow(3, x), -10, 10, relative) < 3e-6);
}

TEST_CASE("roots and angle conversions are good to their last bits") {
    CHECK(WORST_ERROR(sqrt(x), std::sqrt(x), 1e-37, 1e38, relative) < 6e-8);
    CHECK(WORST_ERROR(inversesqrt(x), 1 / std::sqrt(x), 1e-37, 1e38, relative) < 1.2e-7);
    CHECK(WORST_ERROR(radians(x), x * pi / 180, -720, 720, relative) < 1.2e-7);
    CHECK(WORST_ERROR(degrees(x), x * 180 / pi, -7, 7, relative) < 1.2e-7);
}

}  // namespace
}  // namespace rastrum::test
