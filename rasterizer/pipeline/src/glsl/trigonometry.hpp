#pragma once

#include <array>
#include <numbers>

#include "glsl/polynomial.hpp"
#include "rastrum/glsl/transcendental.hpp"

namespace rastrum::detail {

inline constexpr float pi = std::numbers::pi_v<float>;

/// `words[index & 3]`.
template <Integer I>
RASTRUM_INLINE I one_of_four(const std::array<std::int32_t, 4>& words, const I& index) {
    const Bool<I> odd = (index << 31) < 0;
    return choose((index << 30) < 0, choose(odd, I(words[3]), I(words[2])),
                  choose(odd, I(words[1]), I(words[0])));
}

/// For each of four words, the `count` bits of 2/pi that end `end` bits, and that word, after the
/// point.
constexpr std::array<std::int32_t, 4> bits_of_two_over_pi(int end, int count) {
    constexpr std::array<std::uint32_t, 6> two_over_pi{0xA2F9836E, 0x4E441529, 0xFC2757D1,
                                                       0xF534DDC0, 0xDB629599, 0x3C439041};
    std::array<std::int32_t, 4> words{};
    for (std::int32_t& word : words) {
        std::uint32_t bits = 0;
        for (int i = std::max(end - count, 0); i < end; ++i) {
            bits = bits << 1 | (two_over_pi[i / 32] >> (31 - i % 32) & 1U);
        }
        word = static_cast<std::int32_t>(bits);
        end += 32;
    }
    return words;
}

/// The 32 bits of 2/pi that end `End` + 32 (`word` & 3) + (`bits` & 31) bits after the point.
template <int End, Integer I> RASTRUM_INLINE I window_on_two_over_pi(const I& word, const I& bits) {
    constexpr auto before = bits_of_two_over_pi(End, 32);
    constexpr auto after = bits_of_two_over_pi(End + 31, 31);
    return words::shift_left(one_of_four(before, word), bits) |
           one_of_four(after, word) >> ((bits & 31) ^ 31);
}

/// An angle as a number of right angles and a rest within 45 degrees.
template <Computed T> class ReducedAngle {
public:
    RASTRUM_INLINE explicit ReducedAngle(const T& angle) {
        // Adding 1.5 * 2^23 rounds to an integer, and leaves it in the low bits.
        constexpr float shift = 0x1.8p23f;
        const T shifted = angle * (2 / pi) + shift;
        const T n = shifted - shift;
        right_angles_ = to_bits(shifted);

        // Pi/2 in three parts. The first two are so short that n times them is exact up to 8192.
        constexpr float high = 0x1.92p0f;
        constexpr float middle = 0x1.fb4p-12f;
        constexpr auto low = static_cast<float>(std::numbers::pi / 2 - high - middle);
        rest_ = ((angle - n * high) - n * middle) - n * low;
        const Bool<T> large = magnitude(n) > 8192.f;
        if_anywhere(
            large, [&]() RASTRUM_INLINE_LAMBDA { reduce_large(large, angle); }, right_angles_,
            rest_);
    }

    /// The sine of the angle plus `turn` right angles: the rest's sine or cosine, whose series
    /// have the same shape.
    [[nodiscard]] RASTRUM_INLINE T turned_sine(int turn) const {
        Int<T> quadrant = words::add<Int<T>>(right_angles_, turn);
        Bool<T> odd = (quadrant << 31) < 0;
        const auto term = [&](double of_sine, double of_cosine) RASTRUM_INLINE_LAMBDA {
            return choose(odd, T(static_cast<float>(of_cosine)), T(static_cast<float>(of_sine)));
        };
        T r2 = rest_ * rest_;
        T series = r2 * term(1. / 362880, 1. / 40320);
        series = r2 * (series + term(-1. / 5040, -1. / 720));
        series = r2 * (series + term(1. / 120, 1. / 24));
        series = series + term(-1. / 6, -1. / 2);
        T first = choose(odd, T(1), rest_);
        return from_bits(to_bits(first + first * r2 * series) ^ (quadrant << 30 & words::sign_bit));
    }

private:
    /// Payne and Hanek's method: the product with 2/pi in fixed point, with 30 bits after the
    /// point, where whole turns overflow away.
    RASTRUM_INLINE void reduce_large(const Bool<T>& large, const T& angle) {
        // The low seven bits of the exponent field count from 2^1, where a unit is 2^-22.
        constexpr int point = 30 - 22;
        Int<T> bits = to_bits(angle);
        Int<T> mantissa = bits & 0x7FFFFF;
        Int<T> whole = window_on_two_over_pi<point>(bits >> 28, bits >> 23);
        Int<T> size = words::multiply<Int<T>>(mantissa | 0x800000, whole);
        Int<T> fraction = window_on_two_over_pi<point + 24>(bits >> 28, bits >> 23) & 0xFFFFFF;
        size = words::add(size,
                          round_to_int(from_bits(mantissa | to_bits(0.5f)) * to_float(fraction)));
        Int<T> turned = words::subtract<Int<T>>(size ^ bits >> 31, bits >> 31);

        right_angles_ = choose(large, words::add<Int<T>>(turned, 1 << 29) >> 30, right_angles_);
        // The product with 0 makes a NaN of an infinity.
        rest_ = choose(large, to_float(turned << 2) * (pi * 0x1p-33f) + angle * 0.f, rest_);
    }

    Int<T> right_angles_;  ///< only the low two bits count
    T rest_;
};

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

}  // namespace rastrum::detail

namespace rastrum::detail::rules {

template <Computed T> T Sin::apply(const T& x) { return ReducedAngle<T>(x).turned_sine(0); }
template <Computed T> T Cos::apply(const T& x) { return ReducedAngle<T>(x).turned_sine(1); }
template <Computed T> T Tan::apply(const T& x) {
    const ReducedAngle<T> angle(x);
    return angle.turned_sine(0) / angle.turned_sine(1);
}
template <Computed T> T Asin::apply(const T& x) { return angle_of(other_side(x), x); }
template <Computed T> T Acos::apply(const T& x) { return angle_of(x, other_side(x)); }
template <Computed T> T Atan::apply(const T& x) { return angle_of(T(1), x); }
template <Computed T> T Atan::apply(const T& y, const T& x) { return angle_of(x, y); }

}  // namespace rastrum::detail::rules
