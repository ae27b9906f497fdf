#pragma once

#include <functional>

#include "rastrum/detail/primitives.hpp"
#include "rastrum/detail/shape.hpp"

// Comparisons of vectors, and the choice that stands in for `if`.
namespace rastrum::detail {

template <class Comparison> struct CompareComponents {
    template <Vector A, Vector B>
    requires Matching<A, B> RASTRUM_INLINE auto operator()(const A& a, const B& b) const {
        using T = CommonNumber<A, B>;
        return generate<WithElement<A, glsl::Bool<T>>>([&](auto index) {
            constexpr int i = decltype(index)::value;
            return Comparison{}(promote<T>(component<i>(a)), promote<T>(component<i>(b)));
        });
    }
};

template <class Combination> struct CombineComponents {
    template <glm::length_t N, glsl::Condition B>
    RASTRUM_INLINE B operator()(const glm::vec<N, B>& conditions) const {
        B result = conditions.x;
        for (int i = 1; i < N; ++i) result = Combination{}(result, conditions[i]);
        return result;
    }
};

struct NegateComponents {
    template <glm::length_t N, glsl::Condition B>
    RASTRUM_INLINE glm::vec<N, B> operator()(const glm::vec<N, B>& conditions) const {
        return generate<glm::vec<N, B>>(
            [&](auto index) { return !component<decltype(index)::value>(conditions); });
    }
};

RASTRUM_INLINE glsl::Symbol choose(glsl::SymbolCondition condition, glsl::Symbol yes,
                                   glsl::Symbol no) {
    return record_select(condition, yes, no);
}

}  // namespace rastrum::detail

namespace rastrum::glsl {

inline constexpr detail::CompareComponents<std::less<>> lessThan;
inline constexpr detail::CompareComponents<std::less_equal<>> lessThanEqual;
inline constexpr detail::CompareComponents<std::greater<>> greaterThan;
inline constexpr detail::CompareComponents<std::greater_equal<>> greaterThanEqual;
inline constexpr detail::CompareComponents<std::equal_to<>> equal;
inline constexpr detail::CompareComponents<std::not_equal_to<>> notEqual;
inline constexpr detail::CombineComponents<std::logical_or<>> any;
inline constexpr detail::CombineComponents<std::logical_and<>> all;
/// GLSL's `not`, which is a keyword in C++.
inline constexpr detail::NegateComponents not_;

/// `condition ? yes : no` for a per-vertex or per-fragment condition, or a vector of them. Both
/// sides are computed.
template <class C, detail::Value Yes, detail::Value No>
requires Condition<detail::ElementOf<C>> && detail::Matching<C, Yes, No>
    RASTRUM_INLINE detail::CommonValue<C, Yes, No> select(const C& condition, const Yes& yes,
                                                          const No& no) {
    using T = detail::CommonNumber<C, Yes, No>;
    return detail::generate<detail::CommonValue<C, Yes, No>>([&](auto index) {
        constexpr int i = decltype(index)::value;
        return detail::choose(detail::component<i>(condition),
                              detail::promote<T>(detail::component<i>(yes)),
                              detail::promote<T>(detail::component<i>(no)));
    });
}

}  // namespace rastrum::glsl
