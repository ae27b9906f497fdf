#pragma once

#include "rastrum/state.hpp"
#include "simd/integers.hpp"

namespace rastrum::detail {

/// `a compare b`, for the depth test, the stencil test and shadow lookups.
template <class X> RASTRUM_INLINE Bool<X> holds(const X& a, Compare compare, const X& b) {
    switch (compare) {
        case Compare::never: return Bool<X>(false);
        case Compare::less: return a < b;
        case Compare::equal: return a == b;
        case Compare::less_equal: return a <= b;
        case Compare::greater: return a > b;
        case Compare::not_equal: return a != b;
        case Compare::greater_equal: return a >= b;
        default: return Bool<X>(true);
    }
}

}  // namespace rastrum::detail
