#include "rastrum/detail/primitives.hpp"

#include "simd/integers.hpp"

#if !RASTRUM_HAS_SIMD
namespace rastrum::detail {

Lanes square_root(const Lanes& x) {
    return lane_by_lane([](float value) { return square_root(value); }, x);
}
Lanes round_down(const Lanes& x) {
    return lane_by_lane([](float value) { return round_down(value); }, x);
}

}  // namespace rastrum::detail
#endif
