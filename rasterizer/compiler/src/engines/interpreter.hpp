#pragma once

#include "engines/operations.hpp"
#include "engines/schedule.hpp"
#include "internal/glsl_executable.hpp"

namespace rastrum::compiler {

using detail::StepObserver;

/// One run of a shader, on one word a cell or on sixteen. Several groups of sixteen may go in step,
/// each with a frame of its own after the one before.
template <Integer I> struct Run {
    const Schedule& schedule;
    const Word* uniforms;
    const AnySampler* samplers;
    I* cells;
    const FloatFor<I>* in;
    FloatFor<I>* out;
    StepObserver* observer = nullptr;
    int groups = 1;
    int inputs = 0;  ///< this and the next are those of one group
    int outputs = 0;

    [[nodiscard]] I* cells_of(int group) const { return cells + group * schedule.cell_count; }
};

/// This thread's frames.
template <Integer I> I* cells_for(const Schedule& schedule, int groups = 1) {
    thread_local std::vector<I> cells;
    const std::size_t count = std::size_t{schedule.cell_count} * groups;
    if (cells.size() < count) cells.resize(count, I(0));
    return cells.data();
}

/// On lanes, the code must have been through mask_divergence.
template <Integer I> void interpret(const Run<I>& run);

/// For machine code, which has no instructions of its own for some steps.
void interpret_step(const Run<IntLanes>& run, const Step& step) noexcept;

/// Takes its arguments from the first cells, and leaves its results there.
template <Integer I> void make_call(const Call& call, const AnySampler* samplers, I* cells);

/// The same for every group, if the call is a plain 2D lookup. That is by far the commonest, and so
/// short that the way to it would show.
bool look_up_in_all_groups(const Run<IntLanes>& run, const Call& call);

}  // namespace rastrum::compiler
