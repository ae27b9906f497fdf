#pragma once

#include "rastrum/detail/parts.hpp"
#include "rastrum/detail/shading_context.hpp"

// A branch and a loop, each three times: for one float, for Lanes, and as a record.
namespace rastrum::detail {

/// What one iteration gives.
template <class State> struct Iteration {
    State state;
    glsl::Bool<NumberIn<State>> is_last = false;
};

template <class Yes, class No> auto run_branch(bool condition, const Yes& yes, const No& no) {
    const FlowScope scope(current_flow(), condition ? 1 : 0);
    return condition ? yes() : no();
}

template <class State, class Test, class Body>
State run_loop(float /*number*/, State state, const Test& test, const Body& body) {
    Flow& flow = current_flow();
    const FlowScope scope(flow, 0);
    while (flow.allow_iteration(test(state))) {
        const Iteration<State> done = body(state);
        state = done.state;
        if (done.is_last) break;
    }
    return state;
}

/// A side that no lane takes is skipped. The other lanes run through it too, to no effect.
template <class Yes, class No>
auto run_branch(const LaneMask& condition, const Yes& yes, const No& no) {
    Flow& flow = current_flow();
    const unsigned taking = flow.active & mask_bits(condition);
    const unsigned others = flow.active & ~taking;
    decltype(yes()) result{};
    if (others != 0) {
        const FlowScope scope(flow, 0);
        flow.active = others;
        result = no();
    }
    if (taking != 0) {
        const FlowScope scope(flow, 1);
        flow.active = taking;
        assign_where(condition, result, yes());
    }
    return result;
}

/// A lane that is done keeps its state, and the loop ends with its last lane. Each iteration waits
/// for the one before, so the state should stay in registers.
template <class State, class Test, class Body>
RASTRUM_FLATTEN State run_loop(const Lanes& /*number*/, State state, const Test& test,
                               const Body& body) {
    Flow& flow = current_flow();
    const FlowScope scope(flow, 0);
    LaneMask running = mask_from_bits(flow.active);
    while (true) {
        running = flow.allow_iteration(running && test(state));
        flow.active = mask_bits(running);
        if (flow.active == 0) return state;

        const Iteration<State> done = body(state);
        assign_where(running, state, done.state);
        running = running && !done.is_last;
        flow.active = mask_bits(running);
    }
}

/// Replaces each part by the result of an operation on it.
template <class X> X recorded_parts(Operation operation, X whole) {
    for_each_part(whole, whole, [&]<class Part>(Part& part, const Part& /*same*/) {
        part = recorded<Part>(operation, "", part);
    });
    return whole;
}

template <class X> void record_assignment(X& variables, const X& values) {
    for_each_part(variables, values, [](const auto& variable, const auto& value) {
        record(Operation::assign, "", {operand(variable), operand(value)});
    });
}

template <class Yes, class No>
auto run_branch(const glsl::SymbolCondition& condition, const Yes& yes, const No& no) {
    if (is_plain(condition.truth)) return condition.truth.word != 0 ? yes() : no();

    decltype(yes()) result{};
    for_each_part(result, result, []<class Part>(Part& part, const Part& /*same*/) {
        part = recorded<Part>(Operation::variable, "");
    });
    record(Operation::begin_if, "", {operand(condition)});
    record_assignment(result, yes());
    record(Operation::begin_else, "");
    record_assignment(result, no());
    record(Operation::end_block, "");
    return result;
}

inline void record_break(const glsl::SymbolCondition& condition) {
    if (is_plain(condition.truth) && condition.truth.word == 0) return;
    record(Operation::break_if, "", {operand(condition)});
}

template <class State, class Test, class Body>
State run_loop(const glsl::Symbol& /*number*/, const State& start, const Test& test,
               const Body& body) {
    State variables = recorded_parts(Operation::variable, start);
    record(Operation::begin_loop, "");
    const State state = recorded_parts(Operation::load, variables);
    record_break(!test(state));
    const Iteration<State> done = body(state);
    record_assignment(variables, done.state);
    record_break(done.is_last);
    record(Operation::end_block, "");
    return variables;
}

}  // namespace rastrum::detail
