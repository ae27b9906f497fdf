#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <random>
#include <vector>

#include "rig/checks.hpp"

namespace rastrum::test {

/// NaNs count as one value: their sign and payload depend on the order of operands.
inline bool same_bits(float a, float b) {
    return std::bit_cast<std::uint32_t>(a) == std::bit_cast<std::uint32_t>(b) ||
           (std::isnan(a) && std::isnan(b));
}

/// Ordinary numbers, the special ones, and any bit pattern.
inline float any_number(std::mt19937& engine) {
    using Limits = std::numeric_limits<float>;
    constexpr std::array special{0.f,
                                 1.f,
                                 0.5f,
                                 2.f,
                                 1.5707964f,
                                 3.1415927f,
                                 88.f,
                                 0x1p23f,
                                 0x1p31f,
                                 Limits::min(),
                                 Limits::infinity(),
                                 Limits::max(),
                                 Limits::quiet_NaN()};
    const auto kind = engine() % 8;
    const auto bits = static_cast<std::uint32_t>(engine());
    if (kind == 0) return std::bit_cast<float>(bits);
    if (kind == 1) return special[bits / 2 % special.size()] * (bits % 2 == 0 ? 1.f : -1.f);
    return static_cast<float>(static_cast<std::int32_t>(bits)) * (kind < 5 ? 0x1p-31f : 0x1p-26f);
}

template <class T> using Operands = std::array<vec4<T>, 3>;
template <class T> using Expression = vec4<T> (*)(const Operands<T>&);

/// Checks that an expression has the same bits in each lane as it has for that lane's floats.
inline void check_float_equals_lanes(Expression<float> on_floats, Expression<Lanes> on_lanes) {
    std::mt19937 engine{1};
    for (int round = 0; round < 1000; ++round) {
        std::array<Operands<float>, lane_count> floats{};
        Operands<Lanes> lanes{};
        std::array<float, lane_count> values{};
        for (int number = 0; number < 12; ++number) {
            for (int lane = 0; lane < lane_count; ++lane) {
                floats[lane][number / 4][number % 4] = values[lane] = any_number(engine);
            }
            lanes[number / 4][number % 4] = Lanes::load(values.data());
        }
        const vec4<Lanes> wide = on_lanes(lanes);
        for (int lane = 0; lane < lane_count; ++lane) {
            const Operands<float>& in = floats[lane];
            const glm::vec4 expected = on_floats(in);
            for (int component = 0; component < 4; ++component) {
                wide[component].store(values.data());
                if (same_bits(values[lane], expected[component])) continue;
                FAIL_CHECK("for ", in[0], ", ", in[1], ", ", in[2], " float gives ", expected,
                           ", but component ", component, " of the lanes is ", values[lane]);
                return;
            }
        }
    }
}

}  // namespace rastrum::test

/// The arguments make a vec4<T> of the vec4<T> operands a, b and c.
#define CHECK_FLOAT_EQUALS_LANES(...)                                                 \
    do {                                                                              \
        INFO(#__VA_ARGS__);                                                           \
        const auto expression = []<class T>(const Operands<T>& operands) -> vec4<T> { \
            [[maybe_unused]] const auto& [a, b, c] = operands;                        \
            return vec4<T>(__VA_ARGS__);                                              \
        };                                                                            \
        check_float_equals_lanes(expression, expression);                             \
    } while (false)
