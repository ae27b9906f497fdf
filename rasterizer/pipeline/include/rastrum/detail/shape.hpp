#pragma once

#include <algorithm>
#include <cstdint>
#include <tuple>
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

/// What the 32 bits of a component mean.
enum class NumberType : char { float32, int32, uint32, boolean };

/// An element's type in GLSL, and the `T` of the shader that it belongs in; float for a uniform.
template <class Element> struct Meaning {};
template <class T, NumberType Type> struct Means {
    using Number = T;
    static constexpr NumberType type = Type;
};
template <glsl::Number T> struct Meaning<T> : Means<T, NumberType::float32> {};
template <> struct Meaning<double> : Means<float, NumberType::float32> {};
template <> struct Meaning<int> : Means<float, NumberType::int32> {};
template <> struct Meaning<unsigned> : Means<float, NumberType::uint32> {};
template <class T, class S> struct Meaning<glsl::BasicInt<T, S>> : Means<T, Meaning<S>::type> {};
template <> struct Meaning<bool> : Means<float, NumberType::boolean> {};
template <> struct Meaning<glsl::LaneMask> : Means<glsl::Lanes, NumberType::boolean> {};
template <> struct Meaning<glsl::SymbolCondition> : Means<glsl::Symbol, NumberType::boolean> {};

/// A scalar, vector or matrix of any of GLSL's types.
template <class X>
concept Basic = requires {
    Meaning<ElementOf<X>>::type;
}
&&!(has_rows<X> && std::same_as<ElementOf<X>, double>);

template <Basic X> inline constexpr NumberType number_type = Meaning<ElementOf<X>>::type;
template <Basic X> using NumberOfBasic = typename Meaning<ElementOf<X>>::Number;

template <class X>
concept Numeric = Basic<X> && number_type<X>
!= NumberType::boolean;
template <class X>
concept Integral = Numeric<X> && number_type<X>
!= NumberType::float32;
template <class X>
concept Scalar = Numeric<X> && !has_rows<X>;
template <class X>
concept FloatScalar = Scalar<X> && !Integral<X>;
template <class X>
concept Vector = Numeric<X> && has_rows<X> && !has_columns<X>;
template <class X>
concept Matrix = glsl::Number<ElementOf<X>> && has_columns<X>;
/// A float, or a vector or matrix of floats.
template <class X>
concept OfFloats = std::same_as < ElementOf<X>,
float > ;
/// GLSL's genType, genIType and genUType.
template <class X>
concept Value = Scalar<X> || Vector<X>;

template <class... Ts> struct Widest { using Type = float; };
template <class T, class... Ts> struct Widest<T, Ts...> {
    using Type = std::conditional_t<std::same_as<T, float>, typename Widest<Ts...>::Type, T>;
};
/// The number type of an expression that mixes uniforms with per-vertex or per-fragment values.
template <class... Xs> using CommonNumber = typename Widest<NumberOfBasic<Xs>...>::Type;

/// Where floats are wanted, a literal such as 2 stands for one. As in GLSL, no other integer does.
template <Numeric... Xs> struct AsFloats {
    static_assert(((!Integral<Xs> || std::integral<Xs>)&&...),
                  "An integer does not become a float by itself. Write T(i), or vec2<T>(i) for a "
                  "vector; the other way, Int<T>(x) or ivec2<T>(x).");
    using Type = CommonNumber<Xs...>;
};
template <Numeric... Xs> struct AsIntegers {
    using Scalar =
        std::conditional_t<((number_type<Xs> == NumberType::uint32) || ...), unsigned, int>;
    using Type = std::conditional_t<(std::integral<ElementOf<Xs>> && ...), Scalar,
                                    glsl::BasicInt<CommonNumber<Xs...>, Scalar>>;
};
/// The element that all of these are brought to: an integer if all are integers.
template <Numeric... Xs>
using CommonElement =
    typename std::conditional_t<(Integral<Xs> && ...), AsIntegers<Xs...>, AsFloats<Xs...>>::Type;

template <NumberType Type, class T>
using ElementFor = std::tuple_element_t<static_cast<std::size_t>(Type),
                                        std::tuple<T, glsl::Int<T>, glsl::UInt<T>, glsl::Bool<T>>>;
/// The same GLSL type in a shader whose number type is `T`.
template <Basic X, class T> using WithNumber = WithElement<X, ElementFor<number_type<X>, T>>;

template <class... Xs> inline constexpr int common_size = std::max({Shape<Xs>::rows...});

/// Vectors of one size, and scalars, which stand for a vector of that size.
template <class... Xs>
concept Matching = ((Shape<Xs>::rows == 1 || Shape<Xs>::rows == common_size<Xs...>)&&...);

template <int Size, class T> using ValueOf = std::conditional_t<Size == 1, T, glm::vec<Size, T>>;
template <class... Xs> using CommonValue = ValueOf<common_size<Xs...>, CommonNumber<Xs...>>;

/// For a function to return a copy, so that assigning to that is an error and not a silent loss.
template <class X> using ReadOnly = std::conditional_t<std::is_class_v<X>, const X, X>;

/// The same value with other elements.
template <class Element, class X> RASTRUM_INLINE decltype(auto) promote(const X& x) {
    if constexpr (std::same_as<ElementOf<X>, Element>) {
        return static_cast<const WithElement<X, Element>&>(x);
    } else if constexpr (std::same_as<X, double>) {
        return Element(static_cast<float>(x));
    } else {
        return WithElement<X, Element>(x);
    }
}

template <int Index, class X> RASTRUM_INLINE auto& component(X& x) {
    if constexpr (!has_rows<std::remove_const_t<X>>) {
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

/// The matrix whose column `i` is `make(std::integral_constant<int, i>)`.
template <class Result, class Make> RASTRUM_INLINE Result generate_columns(const Make& make) {
    return [&]<int... I>(std::integer_sequence<int, I...>) {
        return Result(make(std::integral_constant<int, I>{})...);
    }
    (std::make_integer_sequence<int, Shape<Result>::columns>{});
}

}  // namespace rastrum::detail
