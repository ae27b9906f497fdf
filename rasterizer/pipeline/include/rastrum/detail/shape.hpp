#pragma once

#include <algorithm>
#include <utility>

#include "rastrum/glsl/types.hpp"

// Scalars, vectors and matrices seen alike, so that one built-in serves them all.
namespace rastrum::detail {

template <class X> struct Shape {
    using Element = X;
    template <class T> using With = T;
    static constexpr int rows = 1;
    static constexpr int columns = 1;
};
template <glm::length_t N, class E> struct Shape<glm::vec<N, E>> {
    using Element = E;
    template <class T> using With = glm::vec<N, T>;
    static constexpr int rows = N;
    static constexpr int columns = 1;
};
template <glm::length_t C, glm::length_t R, class E> struct Shape<glm::mat<C, R, E>> {
    using Element = E;
    template <class T> using With = glm::mat<C, R, T>;
    static constexpr int rows = R;
    static constexpr int columns = C;
};

template <class X> using ElementOf = typename Shape<X>::Element;
template <class X, class T> using WithElement = typename Shape<X>::template With<T>;
template <class X> inline constexpr bool has_rows = Shape<X>::rows != 1;
template <class X> inline constexpr bool has_columns = Shape<X>::columns != 1;

template <class X>
concept Scalar = glsl::Number<X> || std::same_as<X, int>;
template <class X>
concept Vector = glsl::Number<ElementOf<X>> && has_rows<X> && !has_columns<X>;
template <class X>
concept Matrix = glsl::Number<ElementOf<X>> && has_columns<X>;
/// A float, or a vector or matrix of floats.
template <class X>
concept OfFloats = std::same_as < ElementOf<X>,
float > ;
/// GLSL's genType.
template <class X>
concept Value = Scalar<X> || Vector<X>;

template <class T, class... Xs>
inline constexpr bool any_of_element = (std::same_as<ElementOf<Xs>, T> || ...);

/// The number type of an expression that mixes uniforms with per-vertex or per-fragment values.
template <class... Xs>
using CommonNumber = std::conditional_t<
    any_of_element<glsl::Symbol, Xs...> || any_of_element<glsl::SymbolCondition, Xs...>,
    glsl::Symbol,
    std::conditional_t<any_of_element<glsl::Lanes, Xs...> || any_of_element<glsl::LaneMask, Xs...>,
                       glsl::Lanes, float>>;

template <class... Xs> inline constexpr int common_size = std::max({Shape<Xs>::rows...});

/// Vectors of one size, and scalars, which stand for a vector of that size.
template <class... Xs>
concept Matching = ((Shape<Xs>::rows == 1 || Shape<Xs>::rows == common_size<Xs...>)&&...);

template <int Size, class T> using ValueOf = std::conditional_t<Size == 1, T, glm::vec<Size, T>>;
template <class... Xs> using CommonValue = ValueOf<common_size<Xs...>, CommonNumber<Xs...>>;

/// The same value with `T` for its numbers.
template <class T, class X> RASTRUM_INLINE decltype(auto) promote(const X& x) {
    if constexpr (std::same_as<ElementOf<X>, T>) {
        return x;
    } else {
        return WithElement<X, T>(x);
    }
}

template <int Index, class X> RASTRUM_INLINE const ElementOf<X>& component(const X& x) {
    if constexpr (Shape<X>::rows == 1) {
        return x;
    } else if constexpr (Index == 0) {
        return x.x;
    } else if constexpr (Index == 1) {
        return x.y;
    } else if constexpr (Index == 2) {
        return x.z;
    } else {
        return x.w;
    }
}

/// The scalar or vector whose component `i` is `make(std::integral_constant<int, i>)`.
template <class Result, class Make> RASTRUM_INLINE Result generate(const Make& make) {
    return [&]<int... I>(std::integer_sequence<int, I...>) {
        return Result{make(std::integral_constant<int, I>{})...};
    }
    (std::make_integer_sequence<int, Shape<Result>::rows>{});
}

template <class X> Operand operand(const X& x) {
    if constexpr (std::same_as<ElementOf<X>, glsl::Symbol>) {
        return {reinterpret_cast<const glsl::Symbol*>(&x), nullptr, Shape<X>::rows,
                Shape<X>::columns};
    } else {
        return {nullptr, reinterpret_cast<const float*>(&x), Shape<X>::rows, Shape<X>::columns};
    }
}

template <class X> decltype(auto) without_int(const X& x) { return promote<CommonNumber<X>>(x); }

template <class Result, class... Xs> Result recorded(const char* function, const Xs&... xs) {
    Result result;
    record_call(function, {operand(without_int(xs))...}, reinterpret_cast<glsl::Symbol*>(&result),
                Shape<Result>::rows, Shape<Result>::columns);
    return result;
}

}  // namespace rastrum::detail
