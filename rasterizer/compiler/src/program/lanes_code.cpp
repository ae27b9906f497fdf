#include "program/lanes_code.hpp"

#include <algorithm>

#include "program/optimize.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::compiler {
namespace {

Schedule schedule_for(const Code& code, Engine engine) {
    const detail::PipelineFloatMode mode;  // for folding constants
    return Schedule(optimize_for_lanes(code, engine), true);
}

/// Machine code that lacks a group gets a copy of the first, in which no lane runs.
void run_padded(const MachineCode& code, Run<IntLanes> run, int groups) {
    thread_local std::vector<glsl::Lanes> room;
    const int size = groups * (run.inputs + run.outputs);
    if (std::ssize(room) < size) room.resize(size, 0.f);
    for (int group = 0; group < groups; ++group) {
        const bool is_real = group < run.groups;
        std::copy_n(run.in + (is_real ? group : 0) * run.inputs, run.inputs,
                    &room[group * run.inputs]);
        if (!is_real) run.cells_of(group)[frame::running] = 0;
    }
    run.in = room.data();
    glsl::Lanes* const out = std::exchange(run.out, &room[groups * run.inputs]);
    const int real_groups = std::exchange(run.groups, groups);
    code.run(run, 1);
    std::copy_n(run.out, real_groups * run.outputs, out);
}

}  // namespace

LanesCode::LanesCode(const Code& code, const detail::ShaderInfo& info, Engine engine)
    : info_(info), schedule_(schedule_for(code, engine)) {
    if (engine != Engine::interpreter) {
        machine_code_ = generate(schedule_, info, engine);
        if (!machine_code_) schedule_ = schedule_for(code, Engine::interpreter);
    }
    constexpr Word large_frame = 4'096;  // cells, of which several frames would leave the caches
    const int interpreted =
        schedule_.cell_count < large_frame ? groups_in_step(Engine::interpreter) : 1;
    in_step_ = machine_code_ ? groups_in_step(engine) : interpreted;
}

void LanesCode::run(const UniformValues& values, const glsl::Lanes* in, glsl::Lanes* out,
                    int groups, std::span<unsigned> lanes) const {
    Run<IntLanes> run{.schedule = schedule_,
                      .uniforms = values.words.data(),
                      .samplers = values.samplers.data(),
                      .cells = cells_for<IntLanes>(schedule_, in_step_),
                      .in = in,
                      .out = out,
                      .groups = in_step_,
                      .inputs = info_.inputs,
                      .outputs = info_.outputs};
    int first = 0;
    if (lanes.empty()) {
        for (int group = 0; group < in_step_; ++group) run.cells_of(group)[frame::running] = -1;
        if (machine_code_ && groups >= in_step_) {
            machine_code_->run(run, groups / in_step_);
            first = groups - groups % in_step_;
        }
    }
    for (; first < groups; first += in_step_) {
        run.groups = std::min(in_step_, groups - first);
        run.in = in + first * info_.inputs;
        run.out = out + first * info_.outputs;
        const int masked = lanes.empty() ? 0 : run.groups;
        for (int group = 0; group < masked; ++group) {
            IntLanes* const cells = run.cells_of(group);
            cells[frame::running] =
                truth_word<IntLanes>(detail::mask_from_bits(lanes[first + group]));
            cells[frame::runaways] = 0;
        }
        run_in_step(run);
        for (int group = 0; group < masked; ++group) {
            lanes[first + group] = detail::mask_bits(run.cells_of(group)[frame::runaways] < 0);
        }
    }
}

void LanesCode::run_in_step(const Run<IntLanes>& run) const {
    if (!machine_code_) return interpret(run);
    if (run.groups < in_step_) return run_padded(*machine_code_, run, in_step_);
    machine_code_->run(run, 1);
}

}  // namespace rastrum::compiler
