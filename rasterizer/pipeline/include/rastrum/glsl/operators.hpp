#pragma once

#include "rastrum/detail/builtin.hpp"
#include "rastrum/glsl/integers.hpp"

// glm's operators want one element type on both sides. These let a uniform or a literal meet a
// per-vertex or per-fragment value: they convert it and leave the arithmetic to glm, so that it is
// done in the same order as for floats.
namespace rastrum::detail {

template <class A, class B>
concept Mixed = Numeric<A> && Numeric<B> &&
    !(Scalar<A> && Scalar<B>)&&!std::same_as<ElementOf<A>, ElementOf<B>>;

namespace rules {

/// With a matrix on at least one side.
struct Product {
    static constexpr const char* name = "*";

    template <glm::length_t C, glm::length_t R, glsl::Computed T>
    static RASTRUM_INLINE glm::vec<R, T> apply(const glm::mat<C, R, T>& m,
                                               const glm::vec<C, T>& v) {
        return m * v;
    }
    /// From its version 1.0.2 glm does this for floats alone, and may sum in another order.
    template <glm::length_t C, glm::length_t R, glsl::Computed T>
    static RASTRUM_INLINE glm::vec<C, T> apply(const glm::vec<R, T>& v,
                                               const glm::mat<C, R, T>& m) {
        return generate<glm::vec<C, T>>([&](auto column) {
            return [&]<int... I>(std::integer_sequence<int, I...>) {
                return (... + (component<I>(v) * component<I>(m[column()])));
            }
            (std::make_integer_sequence<int, R>{});
        });
    }
    template <Matrix A, Matrix B> static RASTRUM_INLINE auto apply(const A& a, const B& b) {
        return a * b;
    }
};

}  // namespace rules

template <> inline constexpr Operation operation_of<rules::Product> = Operation::product;

}  // namespace rastrum::detail

namespace rastrum::glsl {

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is an operator
#define RASTRUM_MIXED_OPERATOR(op)                                                         \
    template <class A, class B>                                                            \
    requires detail::Mixed<A, B> RASTRUM_INLINE auto operator op(const A& a, const B& b) { \
        using Element = detail::CommonElement<A, B>;                                       \
        return detail::promote<Element>(a) op detail::promote<Element>(b);                 \
    }
// NOLINTEND(bugprone-macro-parentheses)
RASTRUM_MIXED_OPERATOR(+)
RASTRUM_MIXED_OPERATOR(-)
RASTRUM_MIXED_OPERATOR(/)
RASTRUM_MIXED_OPERATOR(%)
RASTRUM_MIXED_OPERATOR(&)
RASTRUM_MIXED_OPERATOR(|)
RASTRUM_MIXED_OPERATOR(^)
#undef RASTRUM_MIXED_OPERATOR

template <class A, class B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator*(const A& a, const B& b) {
    using Element = detail::CommonElement<A, B>;
    if constexpr ((detail::Matrix<A> || detail::Matrix<B>)&&detail::has_rows<A> &&
                  detail::has_rows<B>) {
        return detail::Whole<detail::rules::Product>{}(a, b);
    } else {
        return detail::promote<Element>(a) * detail::promote<Element>(b);
    }
}

// One for each size, to be more specialized than glm's.
#define RASTRUM_ROW_TIMES_MATRIX(C, R)                                                             \
    template <Number T>                                                                            \
    RASTRUM_INLINE glm::vec<C, T> operator*(const glm::vec<R, T>& v, const glm::mat<C, R, T>& m) { \
        return detail::Whole<detail::rules::Product>{}(v, m);                                      \
    }
RASTRUM_ROW_TIMES_MATRIX(2, 2)
RASTRUM_ROW_TIMES_MATRIX(2, 3)
RASTRUM_ROW_TIMES_MATRIX(2, 4)
RASTRUM_ROW_TIMES_MATRIX(3, 2)
RASTRUM_ROW_TIMES_MATRIX(3, 3)
RASTRUM_ROW_TIMES_MATRIX(3, 4)
RASTRUM_ROW_TIMES_MATRIX(4, 2)
RASTRUM_ROW_TIMES_MATRIX(4, 3)
RASTRUM_ROW_TIMES_MATRIX(4, 4)
#undef RASTRUM_ROW_TIMES_MATRIX

// One for each type of vector, to be more specialized than glm's member for scalars.
#define RASTRUM_TIMES_MATRIX(N, T)                                                             \
    template <Number U>                                                                        \
    RASTRUM_INLINE glm::vec<N, T>& operator*=(glm::vec<N, T>& v, const glm::mat<N, N, U>& m) { \
        return v = detail::Whole<detail::rules::Product>{}(v, m);                              \
    }
RASTRUM_TIMES_MATRIX(2, float)
RASTRUM_TIMES_MATRIX(3, float)
RASTRUM_TIMES_MATRIX(4, float)
RASTRUM_TIMES_MATRIX(2, Lanes)
RASTRUM_TIMES_MATRIX(3, Lanes)
RASTRUM_TIMES_MATRIX(4, Lanes)
RASTRUM_TIMES_MATRIX(2, Symbol)
RASTRUM_TIMES_MATRIX(3, Symbol)
RASTRUM_TIMES_MATRIX(4, Symbol)
#undef RASTRUM_TIMES_MATRIX

/// The result of a shift is of the kind of what is shifted.
template <detail::Vector A, detail::Integral B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator<<(const A& a, const B& count) {
    using Element = detail::ElementFor<detail::number_type<A>, detail::CommonNumber<A, B>>;
    return detail::promote<Element>(a) << detail::promote<Element>(count);
}
template <detail::Vector A, detail::Integral B>
requires detail::Mixed<A, B> RASTRUM_INLINE auto operator>>(const A& a, const B& count) {
    using Element = detail::ElementFor<detail::number_type<A>, detail::CommonNumber<A, B>>;
    return detail::promote<Element>(a) >> detail::promote<Element>(count);
}

}  // namespace rastrum::glsl
