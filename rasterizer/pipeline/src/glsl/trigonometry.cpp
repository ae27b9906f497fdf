#include <array>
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

/// How many right angles, times 2^30, one unit of a float's significand is at each exponent. Whole
/// turns are left out, so that the integer part fits 32 bits.
struct RightAngleTable {
    std::array<std::int32_t, 256> whole{};
    std::array<float, 256> fraction{};
};
constexpr RightAngleTable right_angle_table = [] {
    constexpr std::array<std::uint32_t, 5> two_over_pi{0xA2F9836E, 0x4E441529, 0xFC2757D1,
                                                       0xF534DDC0, 0xDB629599};
    const auto bits_before = [&](int end, int count) {
        std::uint32_t bits = 0;
        for (int i = std::max(end - count, 0); i < end; ++i) {
            bits = bits << 1 | (two_over_pi[i / 32] >> (31 - i % 32) & 1U);
        }
        return static_cast<std::int32_t>(bits);
    };
    RightAngleTable table;
    for (int exponent = 0; exponent < 256; ++exponent) {
        const int point = exponent - 127 - 23 + 30;
        table.whole[exponent] = bits_before(point, 32);
        table.fraction[exponent] = static_cast<float>(bits_before(point + 24, 24)) * 0x1p-24f;
    }
    return table;
}();

/// Payne and Hanek's method: the product with 2/pi in fixed point, where whole turns overflow away.
template <Computed T>
void reduce_large(const Bool<T>& large, const T& angle, Int<T>& right_angles, T& rest) {
    const Int<T> exponent = to_bits(angle) >> 23 & 0xFF;
    const Int<T> significand = (to_bits(angle) & 0x7FFFFF) | 0x800000;
    const Int<T> size = words::add(
        words::multiply(significand, gather(right_angle_table.whole.data(), exponent)),
        round_to_int(to_float(significand) * gather(right_angle_table.fraction.data(), exponent)));
    const Int<T> turned = choose(angle < 0.f, words::subtract<Int<T>>(0, size), size);
    right_angles = choose(large, words::add<Int<T>>(turned, 1 << 29) >> 30, right_angles);
    // The product with 0 makes a NaN of an infinity.
    rest = choose(large, to_float(turned << 2) * (pi * 0x1p-33f) + angle * 0.f, rest);
}

template <Computed T> RASTRUM_INLINE ReducedAngle<T> reduce(const T& angle) {
    Int<T> right_angles = round_small(clamped(angle * (2 / pi), -0x1p21f, 0x1p21f));
    const T n = to_float(right_angles);

    // Pi/2 in three parts. The first two are so short that n times them is exact up to n = 8192.
    constexpr float high = 0x1.92p0f;
    constexpr float middle = 0x1.fb4p-12f;
    constexpr auto low = static_cast<float>(std::numbers::pi / 2 - high - middle);
    T r = ((angle - n * high) - n * middle) - n * low;
    const Bool<T> large = magnitude(n) > 8192.f;
    if (anywhere(large)) reduce_large(large, angle, right_angles, r);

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
