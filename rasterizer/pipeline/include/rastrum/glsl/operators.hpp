#pragma once

#include "rastrum/detail/shape.hpp"

// glm's operators want one number type on both sides. These let a uniform (float, glm::vec3,
// glm::mat4) meet a per-vertex or per-fragment value: they convert it and leave the arithmetic to
// glm, so that it is done in the same order as for floats.
namespace rastrum::detail {

template <class X>
concept Arithmetic = Value<X> || Matrix<X>;

template <class A, class B>
concept Mixed = Arithmetic<A> && Arithmetic<B> &&
                !(Scalar<A> && Scalar<B>)&&!std::same_as<ElementOf<A>, ElementOf<B>> &&
                !std::same_as<CommonNumber<A, B>, float>;

template <class A, class B>
using Product = WithElement<decltype(std::declval<WithElement<A, float>>() *
                                     std::declval<WithElement<B, float>>()),
                            CommonNumber<A, B>>;

}  // namespace rastrum::detail

namespace rastrum::glsl {

template <class A, class B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator+(const A& a, const B& b) {
    using T = detail::CommonNumber<A, B>;
    return detail::promote<T>(a) + detail::promote<T>(b);
}

template <class A, class B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator-(const A& a, const B& b) {
    using T = detail::CommonNumber<A, B>;
    return detail::promote<T>(a) - detail::promote<T>(b);
}

template <class A, class B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator*(const A& a, const B& b) {
    using T = detail::CommonNumber<A, B>;
    if constexpr (std::same_as<T, Symbol> && (detail::Matrix<A> || detail::Matrix<B>)) {
        return detail::recorded<detail::Product<A, B>>("*", a, b);
    } else {
        return detail::promote<T>(a) * detail::promote<T>(b);
    }
}

template <class A, class B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator/(const A& a, const B& b) {
    using T = detail::CommonNumber<A, B>;
    return detail::promote<T>(a) / detail::promote<T>(b);
}

}  // namespace rastrum::glsl
