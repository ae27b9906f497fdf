#pragma once

#include <concepts>

#include "rastrum/detail/control_flow.hpp"
#include "rastrum/glsl/relational.hpp"

// Branches and loops that each vertex or fragment takes in its own way. They are expressions: what
// a side or a body changes, it returns. It may be any value, or any struct or array of values.
namespace rastrum::detail {

template <class X> inline constexpr bool is_iteration = false;
template <class State> inline constexpr bool is_iteration<Iteration<State>> = true;

/// A side is a function without arguments, or a value that needs no computing.
template <class Side> decltype(auto) value_of(const Side& side) {
    if constexpr (std::invocable<const Side&>) {
        static_assert(!std::is_void_v<decltype(side())>,
                      "Each side of a branch must return its value, and not assign to a variable. "
                      "Write: x = branch(condition, [&] { return new_x; }, x);");
        return side();
    } else {
        return side;
    }
}
template <class Side>
using SideValue = std::remove_cvref_t<decltype(value_of(std::declval<const Side&>()))>;

template <class Yes, class No, class T> struct BranchResult {
    using Type = typename Chosen<std::conditional_t<is_iteration<No>, No, Yes>, T>::Type;
};
template <Basic Yes, Basic No, class T>
requires(Shape<Yes>::rows == Shape<No>::rows) struct BranchResult<Yes, No, T> {
    using Type = WithElement<Yes, typename Chosen<SharedElement<Yes, No>, T>::Type>;
};

/// Converts a value, or wraps a state as an Iteration that goes on.
template <class Result, class X> Result carried_as(const X& x) {
    if constexpr (is_iteration<Result>) {
        using State = decltype(Result::state);
        if constexpr (is_iteration<X>) {
            return {carried_as<State>(x.state), x.is_last};
        } else {
            return {carried_as<State>(x)};
        }
    } else if constexpr (Basic<Result> && Basic<X>) {
        static_assert(Shape<X>::rows == Shape<Result>::rows &&
                          (number_type<X> == number_type<Result> || std::same_as<X, int>),
                      "Both sides of a branch must give one type, and a loop's body the type of "
                      "its start.");
        return promote<ElementOf<Result>>(x);
    } else {
        static_assert(std::same_as<X, Result>,
                      "Both sides of a branch must give one type, and a loop's body the type of "
                      "its start. To leave the loop, return break_if(condition, state).");
        return x;
    }
}

template <class State> struct LoopState {
    using Type = typename Chosen<State, NumberIn<State>>::Type;
    using Number = NumberIn<Type>;
};

template <class State, class Body, class... Counter>
Iteration<State> iterate(const Body& body, const State& state, const Counter&... counter) {
    static_assert(
        std::invocable<const Body&, const Counter&..., const State&>,
        "The body of for_loop is [&](Int<T> i, State state), and that of while_loop "
        "[&](State state). The start must be a State too: write T(0) or Int<T>(0), not 0.");
    using Returned = std::remove_cvref_t<decltype(body(counter..., state))>;
    static_assert(!std::is_void_v<Returned>,
                  "The body of a loop must return the next state, or break_if(condition, state), "
                  "and not assign to a variable outside it.");
    return carried_as<Iteration<State>>(body(counter..., state));
}

template <class X>
concept LoopBound = std::integral<X> ||(Integral<X>&& Scalar<X>);

template <class T, class State> struct Counted {
    glsl::Int<T> counter;
    State state;
};

}  // namespace rastrum::detail

namespace rastrum::glsl {

/// `condition ? if_true() : if_false()`. A side that is not taken is not run.
template <Condition C, class IfTrue, class IfFalse>
auto branch(const C& condition, const IfTrue& if_true, const IfFalse& if_false) {
    using Result =
        typename detail::BranchResult<detail::SideValue<IfTrue>, detail::SideValue<IfFalse>,
                                      detail::CommonNumber<C>>::Type;
    return detail::run_branch(
        condition, [&] { return detail::carried_as<Result>(detail::value_of(if_true)); },
        [&] { return detail::carried_as<Result>(detail::value_of(if_false)); });
}

/// For the body of a loop to return: the next state, which is the last if the condition holds.
template <Condition C, class State> auto break_if(const C& condition, const State& state) {
    using Next = typename detail::Chosen<State, detail::CommonNumber<C>>::Type;
    return detail::Iteration<Next>{detail::carried_as<Next>(state), condition};
}
template <class State> auto break_with(const State& state) { return break_if(true, state); }

/// `while (condition(state)) state = body(state);`, and gives the last state.
template <class Start, class Test, class Body>
auto while_loop(const Start& start, const Test& condition, const Body& body) {
    using State = typename detail::LoopState<Start>::Type;
    using T = typename detail::LoopState<Start>::Number;
    return detail::run_loop(
        T{}, detail::carried_as<State>(start),
        [&](const State& state) -> Bool<T> { return condition(state); },
        [&](const State& state) { return detail::iterate(body, state); });
}

/// `for (int i = first; i < end; ++i) state = body(i, state);`, and gives the last state.
template <detail::LoopBound First, detail::LoopBound End, class Start, class Body>
auto for_loop(const First& first, const End& end, const Start& start, const Body& body) {
    using State = typename detail::LoopState<Start>::Type;
    using T = typename detail::LoopState<Start>::Number;
    using Counted = detail::Counted<T, State>;
    const Int<T> limit(end);
    return detail::run_loop(
               T{}, Counted{Int<T>(first), detail::carried_as<State>(start)},
               [&](const Counted& now) { return now.counter < limit; },
               [&](const Counted& now) {
                   const auto [state, is_last] = detail::iterate(body, now.state, now.counter);
                   return detail::Iteration<Counted>{{now.counter + 1, state}, is_last};
               })
        .state;
}

}  // namespace rastrum::glsl
