#include "engines/interpreter.hpp"

#include <cstring>

#include "rastrum/detail/shading_context.hpp"

namespace rastrum::compiler {
namespace {

using detail::current_flow;
using detail::FlowScope;

/// Lane by lane, since each has an index of its own.
template <Integer I> void move_indexed(const Run<I>& run, const Step& step) {
    constexpr std::size_t lanes = sizeof(I) / sizeof(Word);
    auto* const bytes = reinterpret_cast<std::byte*>(run.cells);
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const auto cell = [&](Word number) {
            return bytes + number * sizeof(I) + lane * sizeof(Word);
        };
        Word index = 0;
        std::memcpy(&index, cell(step.a), sizeof(Word));
        index += step.number;
        if (step.op == Op::uniform_at)
            std::memcpy(cell(step.home), run.uniforms + index, sizeof(Word));
        if (step.op == Op::load_at) std::memcpy(cell(step.home), cell(index), sizeof(Word));
        if (step.op == Op::store_at) std::memcpy(cell(index), cell(step.b), sizeof(Word));
    }
}

template <Integer I> void call_for_running_lanes(const Run<I>& run, const Step& step) {
    const FlowScope scope(current_flow(), 0);
    if constexpr (std::same_as<I, IntLanes>) {
        current_flow().active = detail::mask_bits(run.cells[step.b] < 0);
    }
    make_call(run.schedule.code.calls[step.number], run.samplers, run.cells);
}

template <Integer I> RASTRUM_INLINE void execute(const Run<I>& run, const Step& step) {
    I* const cells = run.cells;
    if (is_arithmetic(step.op)) {
        const auto operand = [&](Value cell) -> const I& {
            return cells[cell == no_value ? 0 : cell];
        };
        cells[step.home] = perform(step.op, cells[step.a], operand(step.b), operand(step.c));
        return;
    }
    switch (step.op) {
        case Op::constant: cells[step.home] = static_cast<std::int32_t>(step.number); break;
        case Op::uniform:
            cells[step.home] = static_cast<std::int32_t>(run.uniforms[step.number]);
            break;
        case Op::input: cells[step.home] = detail::to_bits(run.in[step.number]); break;
        case Op::output:
            std::memcpy(static_cast<void*>(run.out + step.number), cells + step.a, sizeof(I));
            break;
        case Op::load: cells[step.home] = cells[step.number]; break;
        case Op::store: cells[step.number] = cells[step.a]; break;
        case Op::uniform_at:
        case Op::load_at:
        case Op::store_at: move_indexed(run, step); break;
        case Op::call: call_for_running_lanes(run, step); break;
        default: break;
    }
}

void tell_observer(const Run<std::int32_t>& run, const Step& step) {
    StepObserver& observer = *run.observer;
    const auto number = static_cast<int>(step.number);
    if (step.op == Op::line) observer.reach(static_cast<int>(step.extent), number);
    if (step.op == Op::written)
        observer.write(number + (step.a == no_value ? 0 : run.cells[step.a]));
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
            execute(run, step);
        } else if (begins_construct(step.op)) {
            exit = run_construct(run, at);
        } else if constexpr (std::same_as<I, IntLanes>) {
            if (!detail::anywhere(run.cells[step.a] < 0)) exit = step.number;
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

void interpret_step(const Run<IntLanes>& run, const Step& step) noexcept { execute(run, step); }

Word evaluate(Op op, Word a, Word b) {
    return perform(op, static_cast<std::int32_t>(a), static_cast<std::int32_t>(b), 0);
}

}  // namespace rastrum::compiler
