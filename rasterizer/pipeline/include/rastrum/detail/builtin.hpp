#pragma once

#include "rastrum/detail/record.hpp"

// A built-in is a rule: a struct with GLSL's `name` and a function `apply` on float or Lanes.
// The wrappers here let uniforms mix with those, and record the call when they meet a Symbol.
// They are function objects, so that argument-dependent lookup cannot pick glm's functions.
namespace rastrum::detail {

/// A rule that works on integers as well as on floats says so by deriving from this.
struct AlsoForIntegers {};

template <class Rule> inline constexpr Operation operation_of = Operation::call;

/// An argument as it is recorded beside elements of this type. Plain floats need no converting.
template <class Element, class X> RASTRUM_INLINE decltype(auto) for_recording(const X& x) {
    constexpr bool stays_plain =
        std::same_as<Element, glsl::Symbol> && std::same_as<NumberOfBasic<X>, float>;
    return promote<std::conditional_t<stays_plain, float, Element>>(x);
}

/// A rule on scalars, applied to each component.
template <class Rule> struct PerComponent {
    template <Value... Xs>
    requires Matching<Xs...> RASTRUM_INLINE auto operator()(const Xs&... xs) const {
        using Element = typename std::conditional_t<std::derived_from<Rule, AlsoForIntegers> &&
                                                        (Integral<Xs> && ...),
                                                    AsIntegers<Xs...>, AsFloats<Xs...>>::Type;
        if constexpr (std::same_as<CommonNumber<Xs...>, glsl::Symbol>) {
            using Plain = decltype(Rule::apply(declared<WithNumber<Element, float>, Xs>()...));
            return recorded<ValueOf<common_size<Xs...>, WithNumber<Plain, glsl::Symbol>>>(
                operation_of<Rule>, Rule::name, for_recording<Element>(xs)...);
        } else {
            using Applied = decltype(Rule::apply(declared<Element, Xs>()...));
            return generate<ValueOf<common_size<Xs...>, Applied>>([&](auto index) {
                return Rule::apply(promote<Element>(component<decltype(index)::value>(xs))...);
            });
        }
    }

private:
    template <class Element, class> static Element declared();
};

/// A rule on whole vectors or matrices of floats.
template <class Rule> struct Whole {
    template <class... Xs>
    requires((Value<Xs> || Matrix<Xs>)&&...) RASTRUM_INLINE auto operator()(const Xs&... xs) const {
        using T = typename AsFloats<Xs...>::Type;
        if constexpr (std::same_as<T, glsl::Symbol>) {
            using Plain = decltype(Rule::apply(std::declval<WithElement<Xs, float>>()...));
            return recorded<WithNumber<Plain, T>>(operation_of<Rule>, Rule::name,
                                                  for_recording<T>(xs)...);
        } else {
            return Rule::apply(promote<T>(xs)...);
        }
    }
};

}  // namespace rastrum::detail
