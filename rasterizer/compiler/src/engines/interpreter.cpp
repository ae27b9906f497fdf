#include "engines/interpreter.hpp"

#include <cstring>

#include "rastrum/detail/shading_context.hpp"

namespace rastrum::compiler {
namespace {

using detail::current_flow;
using detail::FlowScope;

/// Lane by lane, since each has an index of its own.
template <Op op, Integer I> void move_indexed(const Step& step, const Word* uniforms, I* cells) {
    constexpr std::size_t lanes = sizeof(I) / sizeof(Word);
    auto* const home =
        reinterpret_cast<std::byte*>(cells + (op == Op::store_at ? step.b : step.home));
    auto* const array =
        reinterpret_cast<std::byte*>(cells + (op == Op::uniform_at ? 0 : step.number));
    const Word* const table = uniforms + (op == Op::uniform_at ? step.number : 0);
    const auto* const indices = reinterpret_cast<const std::byte*>(cells + step.a);
    for (std::size_t lane = 0; lane < lanes * sizeof(Word); lane += sizeof(Word)) {
        Word index = 0;
        std::memcpy(&index, indices + lane, sizeof(Word));
        if (op == Op::uniform_at) std::memcpy(home + lane, table + index, sizeof(Word));
        if (op == Op::load_at) {
            std::memcpy(home + lane, array + index * sizeof(I) + lane, sizeof(Word));
        }
        if (op == Op::store_at) {
            std::memcpy(array + index * sizeof(I) + lane, home + lane, sizeof(Word));
        }
    }
}

template <Integer I> void call_for_running_lanes(const Run<I>& run, const Step& step, I* cells) {
    const Call& call = run.schedule.code.calls[step.number];
    if constexpr (std::same_as<I, IntLanes>) {
        const unsigned lanes =
            detail::mask_bits(cells[step.b == no_value ? frame::running : step.b] < 0);
        if (lanes == 0) return;
        if (step.b == no_value) return make_call(call, run.samplers, cells);
        if (call.kind == Call::Kind::report_runaway) {
            cells[frame::runaways] = cells[step.b];
            return;
        }
        const FlowScope scope(current_flow(), 0);
        current_flow().active = lanes;
        make_call(call, run.samplers, cells);
    } else {
        const FlowScope scope(current_flow(), 0);
        make_call(call, run.samplers, cells);
    }
}

/// Compiled for each instruction, so that all groups share the cost of finding out which it is.
template <Op op, Integer I> void execute(const Run<I>& run, const Step& shared) {
    const Step step = shared;  // a copy, which the stores below cannot change
    const std::size_t frame_size = run.schedule.cell_count;
    const int groups = std::same_as<I, IntLanes> ? run.groups : 1;
    I* cells = run.cells;
    for (int group = 0; group < groups; ++group, cells += frame_size) {
        I& home = cells[step.home];
        if constexpr (is_arithmetic(op)) {
            const I& second = cells[step.b == no_value ? step.a : step.b];
            home = perform(is_long(op) ? step.op : op, cells[step.a], second,
                           cells[op == Op::select ? step.c : step.a]);
        } else if constexpr (op == Op::constant || op == Op::uniform) {
            home = static_cast<std::int32_t>(op == Op::constant ? step.number
                                                                : run.uniforms[step.number]);
        } else if constexpr (op == Op::input) {
            home = detail::to_bits(run.in[group * run.inputs + step.number]);
        } else if constexpr (op == Op::output) {
            std::memcpy(static_cast<void*>(run.out + group * run.outputs + step.number),
                        cells + step.a, sizeof(I));
        } else if constexpr (op == Op::load) {
            home = cells[step.number];
        } else if constexpr (op == Op::store) {
            cells[step.number] = cells[step.a];
        } else if constexpr (is_indexed(op)) {
            move_indexed<op>(step, run.uniforms, cells);
        } else if constexpr (op == Op::call) {
            call_for_running_lanes(run, step, cells);
        }
    }
}

/// By instruction. The long ones share one.
template <Integer I> constexpr auto executors = []<int... K>(std::integer_sequence<int, K...>) {
    return std::array{&execute < is_long(Op{K}) ? Op::sin : Op{K}, I > ...};
}
(std::make_integer_sequence<int, static_cast<int>(Op::begin_if)>{});

bool holds_anywhere(const Run<IntLanes>& run, Word cell) {
    IntLanes any = run.cells[cell];
    for (int group = 1; group < run.groups; ++group) any |= run.cells_of(group)[cell];
    return detail::anywhere(any < 0);
}

void tell_observer(const Run<std::int32_t>& run, const Step& step) {
    StepObserver& observer = *run.observer;
    const auto number = static_cast<int>(step.number);
    if (step.op == Op::line) observer.reach(static_cast<int>(step.extent), number);
    if (step.op == Op::written) {
        observer.write(number + (step.a == no_value ? 0 : run.cells[step.a]));
    }
    if (step.op == Op::enter_function) observer.enter(number);
    if (step.op == Op::leave_function) observer.leave();
}

/// What the two functions below return, besides the label of an exit that is under way.
constexpr Word reached_end = no_value;

template <Integer I> Word run_steps(const Run<I>& run, Value first, Value end);

/// Moves `at` from a construct's first step to its last.
template <Integer I> Word run_construct(const Run<I>& run, Value& at) {
    const std::vector<Step>& steps = run.schedule.steps;
    const Step& begin = steps[at];
    const Value first = at + 1;
    at = steps[begin.end].op == Op::begin_else ? steps[begin.end].end : begin.end;

    if constexpr (std::same_as<I, std::int32_t>) {
        if (begin.op == Op::begin_if) {
            const bool taken = run.cells[begin.a] != 0;
            const FlowScope scope(current_flow(), taken ? 1 : 0);
            return taken ? run_steps(run, first, begin.end) : run_steps(run, begin.end + 1, at);
        }
    }
    const FlowScope scope(current_flow(), 0);
    Word exit = run_steps(run, first, at);
    while (begin.op == Op::begin_loop && exit == reached_end) exit = run_steps(run, first, at);
    return exit == begin.number ? reached_end : exit;
}

template <Integer I> Word run_steps(const Run<I>& run, Value first, Value end) {
    const Step* const steps = run.schedule.steps.data();
    Word exit = reached_end;
    for (Value at = first; at < end && exit == reached_end; ++at) {
        const Step& step = steps[at];
        if (step.op < Op::begin_if) {
            executors<I>[static_cast<int>(step.op)](run, step);
        } else if (begins_construct(step.op)) {
            exit = run_construct(run, at);
        } else if constexpr (std::same_as<I, IntLanes>) {
            if (step.op == Op::exit_if_none && !holds_anywhere(run, step.a)) exit = step.number;
        } else if (step.op == Op::exit) {
            if (run.cells[step.a] != 0) exit = step.number;
        } else if (run.observer != nullptr) {
            tell_observer(run, step);
        }
    }
    return exit;
}

}  // namespace

template <Integer I> void interpret(const Run<I>& run) {
    run_steps(run, 0, run.schedule.code.size());
}

template void interpret(const Run<std::int32_t>&);
template void interpret(const Run<IntLanes>&);

void interpret_step(const Run<IntLanes>& run, const Step& step) noexcept {
    if (step.op == Op::call && step.b == no_value &&
        look_up_in_all_groups(run, run.schedule.code.calls[step.number])) {
        return;
    }
    executors<IntLanes>[static_cast<int>(step.op)](run, step);
}

Word evaluate(Op op, Word a, Word b) {
    return perform(op, static_cast<std::int32_t>(a), static_cast<std::int32_t>(b), 0);
}

}  // namespace rastrum::compiler
