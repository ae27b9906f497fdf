#include "rastrum/detail/integer_rules.hpp"

#include "simd/integers.hpp"

// No processor divides integers in lanes, so each lane takes its turn.
namespace rastrum::detail::words {

template <class Scalar, Integer I> I divide(const I& a, const I& b) {
    if constexpr (std::same_as<I, IntLanes>) {
        return lane_by_lane(divide<Scalar, std::int32_t>, a, b);
    } else {
        if (b == 0) return std::is_signed_v<Scalar> ? 0 : -1;
        if (std::is_signed_v<Scalar> && b == -1) return subtract(0, a);
        return static_cast<I>(static_cast<Scalar>(a) / static_cast<Scalar>(b));
    }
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
