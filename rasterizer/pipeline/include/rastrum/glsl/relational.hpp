#pragma once

#include <functional>

#include "rastrum/detail/parts.hpp"
#include "rastrum/glsl/integers.hpp"

// Comparisons of vectors, and the choice that stands in for `?:`.
namespace rastrum::detail {

template <class A, class B> struct Shared { using Type = glsl::Bool<CommonNumber<A, B>>; };
template <Numeric A, Numeric B> struct Shared<A, B> { using Type = CommonElement<A, B>; };
/// CommonElement, for truth values too.
template <Basic A, Basic B> using SharedElement = typename Shared<A, B>::Type;

template <class Comparison> struct CompareComponents {
    template <Basic A, Basic B>
    requires has_rows<A> && has_rows<B> && Matching<A, B> RASTRUM_INLINE auto operator()(
        const A& a, const B& b) const {
        using T = CommonNumber<A, B>;
        return generate<WithElement<A, glsl::Bool<T>>>([&](auto index) {
            constexpr int i = decltype(index)::value;
            using Element = SharedElement<A, B>;
            return Comparison{}(promote<Element>(component<i>(a)),
                                promote<Element>(component<i>(b)));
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

// Of whole vectors, as in GLSL; one for each size, to be more specialized than glm's, which serve
// plain floats and integers.
#define RASTRUM_EQUALITY(N)                                                               \
    template <detail::Basic E>                                                            \
    requires std::is_class_v<E> RASTRUM_INLINE auto operator==(const glm::vec<N, E>& a,   \
                                                               const glm::vec<N, E>& b) { \
        return all(equal(a, b));                                                          \
    }                                                                                     \
    template <detail::Basic E>                                                            \
    requires std::is_class_v<E> RASTRUM_INLINE auto operator!=(const glm::vec<N, E>& a,   \
                                                               const glm::vec<N, E>& b) { \
        return any(notEqual(a, b));                                                       \
    }
RASTRUM_EQUALITY(2)
RASTRUM_EQUALITY(3)
RASTRUM_EQUALITY(4)
#undef RASTRUM_EQUALITY

/// `condition ? yes : no` for a per-vertex or per-fragment condition, or a vector of them. Both
/// sides are computed. Two literals give a `T`, even if they are whole.
template <class C, detail::Basic Yes, detail::Basic No>
requires Condition<detail::ElementOf<C>> && detail::Matching<C, Yes, No> &&
    (!detail::has_columns<Yes>)RASTRUM_INLINE
    auto select(const C& condition, const Yes& yes, const No& no) {
    using T = detail::CommonNumber<C, Yes, No>;
    using Element = std::conditional_t<std::same_as<Yes, int> && std::same_as<No, int>, T,
                                       detail::WithNumber<detail::SharedElement<Yes, No>, T>>;
    return detail::generate<detail::ValueOf<detail::common_size<C, Yes, No>, Element>>(
        [&](auto index) {
            constexpr int i = decltype(index)::value;
            return detail::choose(detail::component<i>(condition),
                                  detail::promote<Element>(detail::component<i>(yes)),
                                  detail::promote<Element>(detail::component<i>(no)));
        });
}

/// The same for matrices, and for structs and arrays of shader values.
template <Condition C, class X>
requires(!detail::Basic<X> || detail::has_columns<X>) RASTRUM_INLINE
    auto select(const C& condition, const X& yes, const X& no) {
    typename detail::Chosen<X, detail::CommonNumber<C>>::Type chosen(no);
    detail::assign_where(condition, chosen, decltype(chosen)(yes));
    return chosen;
}

}  // namespace rastrum::glsl
