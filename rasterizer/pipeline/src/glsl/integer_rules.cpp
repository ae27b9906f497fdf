#include "rastrum/detail/integer_rules.hpp"

#include "simd/integers.hpp"

// No processor divides integers in lanes. But a quotient of doubles is never rounded across an
// integer, and compilers make vector instructions of a loop of those.
namespace rastrum::detail::words {

template <class Scalar, Integer I> I divide(const I& a, const I& b) {
    const Bool<I> by_zero = b == 0;
    // The one quotient that does not fit an int has a divisor of -1 for an int, and of 1 for a
    // uint.
    const Bool<I> by_unit = b == (std::is_signed_v<Scalar> ? -1 : 1);
    const I divisor = choose(by_zero || by_unit, I(2), b);
    const auto quotient = [](std::int32_t x, std::int32_t y) {
        const auto exactly = [](std::int32_t word) {
            return std::is_signed_v<Scalar> ? word : 0x1p31 + (word ^ sign_bit);
        };
        return static_cast<std::int32_t>(exactly(x) / exactly(y));
    };
    I result;
    if constexpr (std::same_as<I, IntLanes>) {
        result = lane_by_lane(quotient, a, divisor);
    } else {
        result = quotient(a, divisor);
    }
    result = choose(by_unit, std::is_signed_v<Scalar> ? subtract(I(0), a) : a, result);
    return choose(by_zero, I(std::is_signed_v<Scalar> ? 0 : -1), result);
}

template <class Scalar, Integer I> I remainder(const I& a, const I& b) {
    return choose(b == 0, I(-1), subtract(a, multiply(b, divide<Scalar>(a, b))));
}

template std::int32_t divide<int>(const std::int32_t&, const std::int32_t&);
template std::int32_t divide<unsigned>(const std::int32_t&, const std::int32_t&);
template IntLanes divide<int>(const IntLanes&, const IntLanes&);
template IntLanes divide<unsigned>(const IntLanes&, const IntLanes&);
template std::int32_t remainder<int>(const std::int32_t&, const std::int32_t&);
template std::int32_t remainder<unsigned>(const std::int32_t&, const std::int32_t&);
template IntLanes remainder<int>(const IntLanes&, const IntLanes&);
template IntLanes remainder<unsigned>(const IntLanes&, const IntLanes&);

}  // namespace rastrum::detail::words
