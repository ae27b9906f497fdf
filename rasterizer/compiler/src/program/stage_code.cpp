#include "program/stage_code.hpp"

#include <cstdio>
#include <cstdlib>

#include "core/texture_storage.hpp"
#include "lowering/inline_builtins.hpp"
#include "simd/float_mode.hpp"
#include "text/limits.hpp"
#include "text/opengl_text.hpp"

namespace rastrum::compiler {
namespace {

Code shown(const char* pass, Code code) {
    static const bool prints = std::getenv("RASTRUM_PRINT_PASSES") != nullptr;
    if (prints) std::fprintf(stderr, "--- after %s\n%s", pass, to_text(code).c_str());
    return code;
}

Code simplified(const Code& code, DrawWords& words, Reshape reshape) {
    return shown("simplifying", remove_dead_code(split_slots(simplify(code, words, reshape))));
}

/// Each round finds what the one before has laid bare.
Code optimize(Code code, DrawWords& words) {
    code = shown("lowering", end_discarded_fragments(std::move(code)));
    code = count_turns(simplified(code, words, Reshape::branches));
    code = remove_dead_code(drop_loop_limit(std::move(code)));
    for (int round = 0; round < 2; ++round)
        code = count_turns(simplified(code, words, Reshape::loops));
    return shown("tabulating", tabulate_turns(move_invariants(code), words));
}

Schedule schedule_for_lanes(Code code, Engine engine) {
    code = shown("masking", select_elements(mask_divergence(code)));
    if (engine != Engine::interpreter) code = inline_builtins(code);
    DrawWords none;
    return Schedule(simplified(code, none, Reshape::nothing), true);
}

/// This thread's frames.
template <Integer I> I* cells_for(const Schedule& schedule, int groups = 1) {
    thread_local std::vector<I> cells;
    const std::size_t count = std::size_t{schedule.cell_count} * groups;
    if (cells.size() < count) cells.resize(count, I(0));
    return cells.data();
}

/// For too few groups: the machine code gets copies of the first in the place of the others.
void run_padded(const MachineCode& code, Run<IntLanes> run, int groups) {
    thread_local std::vector<glsl::Lanes> room;
    const std::size_t size = std::size_t{1} * groups * (run.inputs + run.outputs);
    if (room.size() < size) room.resize(size, 0.f);
    for (int group = 0; group < groups; ++group) {
        const bool is_real = group < run.groups;
        std::copy_n(run.in + (is_real ? group : 0) * run.inputs, run.inputs,
                    &room[group * run.inputs]);
        if (!is_real) run.cells_of(group)[frame::running] = 0;
    }
    run.in = room.data();
    glsl::Lanes* const out = std::exchange(run.out, &room[groups * run.inputs]);
    const int real_groups = std::exchange(run.groups, groups);
    code.run(run);
    std::copy_n(run.out, real_groups * run.outputs, out);
}

}  // namespace

StageCode::StageCode(std::shared_ptr<const CompiledStage> compiled, Wiring wiring,
                     const detail::ShaderInfo& info, DrawWords& words)
    : compiled_(std::move(compiled)),
      wiring_(std::move(wiring)),
      info_(info),
      code_(optimize(lower(*compiled_->module, wiring_), words)),
      setup_(shown("hoisting", hoist_uniform_work(code_, words))),
      scalar_(code_) {
    memory_limit.check(scalar_.cell_count);
    note_what_is_used();
}

void StageCode::note_what_is_used() {
    for (const Instruction& each : code_.instructions) {
        if (each.op == Op::input) fixed_use_.inputs[each.number] = true;
        if (each.op != Op::call) continue;

        const Call& call = code_.calls[each.number];
        const bool needs_neighbors =
            call.may_need_neighbors() && compiled_->stage == Stage::fragment;
        // Other loops end soon even in the lanes that hold no vertex or fragment.
        fixed_use_.branches |= call.kind == Call::Kind::report_runaway;
        (call.sampler >= 0 ? samplers_[call.sampler] : fixed_use_.takes_derivatives) |=
            needs_neighbors;
    }
}

detail::ShaderUse StageCode::use(const UniformValues& values) const {
    detail::ShaderUse use = fixed_use_;
    for (const auto& [index, chooses_level] : samplers_) {
        const Sampler& sampler = use.samplers.emplace_back(base_of(values.samplers[index]));
        use.takes_derivatives |=
            chooses_level && detail::depends_on_level_of_detail(sampler.state());
    }
    return use;
}

void StageCode::prepare(UniformValues& values) const {
    Word* const words = values.words.data();
    interpret<std::int32_t>({setup_, words, nullptr, cells_for<std::int32_t>(setup_), nullptr,
                             reinterpret_cast<float*>(words)});
}

void StageCode::run(const UniformValues& values, const float* in, float* out) const {
    StepObserver* const observer = StepObserver::current;
    const Schedule& schedule = observer != nullptr ? watched().schedule : scalar_;
    auto* const cells = cells_for<std::int32_t>(schedule);
    if (observer != nullptr) {
        observer->begin(watched().names,
                        {reinterpret_cast<Word*>(cells) + frame::slots, schedule.code.slot_count});
    }
    interpret<std::int32_t>(
        {schedule, values.words.data(), values.samplers.data(), cells, in, out, observer});
    if (observer != nullptr) observer->end();
}

void StageCode::run(const UniformValues& values, const glsl::Lanes* in, glsl::Lanes* out,
                    int groups, std::span<unsigned> lanes) const {
    const auto& [schedule, machine_code, in_step] = for_lanes();
    Run<IntLanes> run{.schedule = schedule,
                      .uniforms = values.words.data(),
                      .samplers = values.samplers.data(),
                      .cells = cells_for<IntLanes>(schedule, in_step),
                      .in = in,
                      .out = out,
                      .inputs = info_.inputs,
                      .outputs = info_.outputs};
    const bool branches = fixed_use_.branches;
    for (int group = 0; group < in_step; ++group) run.cells_of(group)[frame::running] = -1;
    for (int first = 0; first < groups; first += in_step) {
        run.groups = std::min(in_step, groups - first);
        run.in = in + first * info_.inputs;
        run.out = out + first * info_.outputs;
        for (int group = 0; branches && group < run.groups; ++group) {
            IntLanes* const cells = run.cells_of(group);
            cells[frame::running] =
                truth_word<IntLanes>(detail::mask_from_bits(lanes[first + group]));
            cells[frame::runaways] = 0;
        }
        if (!machine_code) {
            interpret(run);
        } else if (run.groups == in_step) {
            machine_code->run(run);
        } else {
            run_padded(*machine_code, run, in_step);
        }
        for (int group = 0; branches && group < run.groups; ++group) {
            lanes[first + group] = detail::mask_bits(run.cells_of(group)[frame::runaways] < 0);
        }
    }
}

const StageCode::ForLanes& StageCode::for_lanes() const {
    return for_lanes_.get([&] {
        const detail::PipelineFloatMode mode;  // for folding constants
        if (const Engine engine = compiled_->options.engine; engine != Engine::interpreter) {
            // The machine code points at the steps, which stay where they are when this is moved.
            ForLanes made{schedule_for_lanes(code_, engine), nullptr, groups_in_step(engine)};
            made.machine_code = generate(made.schedule, info_, engine);
            if (made.machine_code) return made;
        }
        return ForLanes{schedule_for_lanes(code_, Engine::interpreter), nullptr,
                        groups_in_step(Engine::interpreter)};
    });
}

const StageCode::Watched& StageCode::watched() const {
    return watched_.get([&] {
        const std::deque<Source>& sources = compiled_->texts.sources;
        DebugNames names{{sources.begin(), sources.end()}, {}, {}};
        Code code = end_discarded_fragments(lower(*compiled_->module, wiring_, &names));
        return Watched{std::move(names), Schedule(std::move(code))};
    });
}

std::string_view StageCode::opengl_text() const {
    return opengl_text_.get([&] { return text_for_opengl(compiled_->text); });
}

}  // namespace rastrum::compiler
