#pragma once

#include "rastrum/detail/shape.hpp"

// A built-in is a rule: a struct with GLSL's `name` and a function `apply` on float or Lanes.
// The wrappers here let uniforms mix with those, and record the call when they meet a Symbol.
// They are function objects, so that argument-dependent lookup cannot pick glm's functions.
namespace rastrum::detail {

/// A rule on scalars, applied to each component.
template <class Rule> struct PerComponent {
    template <Value... Xs>
    requires Matching<Xs...> RASTRUM_INLINE CommonValue<Xs...>
    operator()(const Xs&... xs) const {
        using T = CommonNumber<Xs...>;
        if constexpr (std::same_as<T, glsl::Symbol>) {
            return recorded<CommonValue<Xs...>>(Rule::name, xs...);
        } else {
            return generate<CommonValue<Xs...>>([&](auto index) {
                return Rule::apply(promote<T>(component<decltype(index)::value>(xs))...);
            });
        }
    }
};

/// A rule on whole vectors or matrices.
template <class Rule> struct Whole {
    template <class... Xs>
    requires((Value<Xs> || Matrix<Xs>)&&...) RASTRUM_INLINE auto operator()(const Xs&... xs) const {
        using T = CommonNumber<Xs...>;
        if constexpr (std::same_as<T, glsl::Symbol>) {
            using Plain = decltype(Rule::apply(std::declval<WithElement<Xs, float>>()...));
            return recorded<WithElement<Plain, T>>(Rule::name, xs...);
        } else {
            return Rule::apply(promote<T>(xs)...);
        }
    }
};

}  // namespace rastrum::detail
