#include <numbers>

#include "glsl/polynomial.hpp"
#include "rastrum/glsl/transcendental.hpp"

namespace rastrum::detail::rules {
namespace {

constexpr float pi = std::numbers::pi_v<float>;

/// An angle as a number of right angles and a rest within 45 degrees, with the rest's functions.
template <Computed T> struct ReducedAngle {
    Int<T> right_angles;
    T sine;
    T cosine;
};

template <Computed T> RASTRUM_INLINE ReducedAngle<T> reduce(const T& angle) {
    const Int<T> right_angles = round_small(clamped(angle * (2 / pi), -0x1p21f, 0x1p21f));
    const T n = to_float(right_angles);

    // Pi/2 in three parts. The first two are so short that n times them is exact up to n = 8192.
    constexpr float high = 0x1.92p0f;
    constexpr float middle = 0x1.fb4p-12f;
    constexpr auto low = static_cast<float>(std::numbers::pi / 2 - high - middle);
    const T rest = ((angle - n * high) - n * middle) - n * low;
    // Huge angles have no meaningful rest, but their sine should stay in range. NaN passes.
    const T r = lesser(T(1), greater(T(-1), rest));

    const T r2 = r * r;
    return {right_angles, r + r * r2 * polynomial(r2, -1. / 6, 1. / 120, -1. / 5040, 1. / 362880),
            polynomial(r2, 1., -1. / 2, 1. / 24, -1. / 720, 1. / 40320)};
}

/// The sine of the angle plus `turn` right angles.
template <Computed T> RASTRUM_INLINE T turned_sine(const ReducedAngle<T>& angle, int turn) {
    const Int<T> quadrant = angle.right_angles + turn;
    const T size = choose((quadrant & 1) == 0, angle.sine, angle.cosine);
    return choose((quadrant & 2) == 0, size, -size);
}

/// For 0 <= t <= 1. Past tan 22.5 degrees it measures from 45, where the series converges faster.
template <Computed T> RASTRUM_INLINE T arctangent_in_octant(const T& t) {
    const Bool<T> upper = t > std::numbers::sqrt2_v<float> - 1;
    const T u = choose(upper, (t - 1.f) / (t + 1.f), t);
    const T u2 = u * u;
    const T series =
        u + u * u2 * polynomial(u2, -1. / 3, 1. / 5, -1. / 7, 1. / 9, -1. / 11, 1. / 13, -1. / 15);
    return choose(upper, series + pi / 4, series);
}

/// The angle of (x, y) in [-pi, pi]; 0 for the origin.
template <Computed T> T angle_of(const T& x, const T& y) {
    const T width = magnitude(x);
    const T height = magnitude(y);
    const Bool<T> steep = height > width;
    const T slope = choose(steep, width, height) / choose(steep, height, width);
    const T in_octant = arctangent_in_octant(choose(height == 0.f, T(0), slope));
    const T in_quadrant = choose(steep, pi / 2 - in_octant, in_octant);
    const T in_half = choose(x < 0.f, pi - in_quadrant, in_quadrant);
    return choose(y < 0.f, -in_half, in_half);
}

/// The other side of a right triangle with hypotenuse 1.
template <Computed T> RASTRUM_INLINE T other_side(const T& side) {
    return square_root((1.f - side) * (1.f + side));
}

}  // namespace

template <Computed T> T Sin::apply(const T& x) { return turned_sine(reduce(x), 0); }
template <Computed T> T Cos::apply(const T& x) { return turned_sine(reduce(x), 1); }
template <Computed T> T Tan::apply(const T& x) {
    const ReducedAngle<T> angle = reduce(x);
    return turned_sine(angle, 0) / turned_sine(angle, 1);
}
template <Computed T> T Asin::apply(const T& x) { return angle_of(other_side(x), x); }
template <Computed T> T Acos::apply(const T& x) { return angle_of(x, other_side(x)); }
template <Computed T> T Atan::apply(const T& x) { return angle_of(T(1), x); }
template <Computed T> T Atan::apply(const T& y, const T& x) { return angle_of(x, y); }

template float Sin::apply(const float&);
template Lanes Sin::apply(const Lanes&);
template float Cos::apply(const float&);
template Lanes Cos::apply(const Lanes&);
template float Tan::apply(const float&);
template Lanes Tan::apply(const Lanes&);
template float Asin::apply(const float&);
template Lanes Asin::apply(const Lanes&);
template float Acos::apply(const float&);
template Lanes Acos::apply(const Lanes&);
template float Atan::apply(const float&);
template Lanes Atan::apply(const Lanes&);
template float Atan::apply(const float&, const float&);
template Lanes Atan::apply(const Lanes&, const Lanes&);

}  // namespace rastrum::detail::rules
