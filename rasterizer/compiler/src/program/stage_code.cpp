#include "program/stage_code.hpp"

#include <cstdio>
#include <cstdlib>

#include "core/texture_storage.hpp"
#include "text/limits.hpp"
#include "text/opengl_text.hpp"

namespace rastrum::compiler {
namespace {

Code shown(const char* pass, Code code) {
    static const bool prints = std::getenv("RASTRUM_PRINT_PASSES") != nullptr;
    if (prints) std::fprintf(stderr, "--- after %s\n%s", pass, to_text(code).c_str());
    return code;
}

/// Each round finds what the one before has laid bare.
Code optimize(Code code, DrawWords& words) {
    code = shown("lowering", end_discarded_fragments(std::move(code)));
    for (const bool reshape : {false, true, true}) {
        code = shown("simplifying", remove_dead_code(simplify(code, words, reshape)));
    }
    return code;
}

/// This thread's frame.
template <Integer I> I* cells_for(const Schedule& schedule) {
    thread_local std::vector<I> cells;
    if (cells.size() < schedule.cell_count) cells.resize(schedule.cell_count, I(0));
    return cells.data();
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
    bool has_control = false;
    bool has_loop = false;
    bool has_neighbors = false;
    for (const Instruction& each : code_.instructions) {
        if (each.op == Op::input) fixed_use_.inputs[each.number] = true;
        has_control |= is_control(each.op);
        has_loop |= each.op == Op::begin_loop;
        if (each.op != Op::call) continue;

        const Call& call = code_.calls[each.number];
        const bool needs_neighbors =
            call.may_need_neighbors() && compiled_->stage == Stage::fragment;
        has_neighbors |= needs_neighbors;
        (call.sampler >= 0 ? samplers_[call.sampler] : fixed_use_.takes_derivatives) |=
            needs_neighbors;
    }
    fixed_use_.branches = has_loop || (has_control && has_neighbors);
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
                    int groups) const {
    const auto& [schedule, machine_code] = for_lanes();
    Run<IntLanes> run{
        schedule, values.words.data(), values.samplers.data(), cells_for<IntLanes>(schedule), in,
        out};
    const unsigned lanes = fixed_use_.branches ? detail::current_flow().active : detail::all_lanes;
    run.cells[frame::running] = truth_word<IntLanes>(detail::mask_from_bits(lanes));
    for (int group = 0; group < groups; ++group, run.in += info_.inputs, run.out += info_.outputs) {
        if (machine_code) {
            machine_code->run(run);
        } else {
            interpret(run);
        }
    }
}

const StageCode::ForLanes& StageCode::for_lanes() const {
    return for_lanes_.get([&] {
        // The machine code points at the steps, which stay where they are when this is moved.
        ForLanes made{Schedule(shown("masking", mask_divergence(code_))), nullptr};
        const Engine engine = compiled_->options.engine;
        if (engine != Engine::interpreter) made.machine_code = generate(made.schedule, engine);
        return made;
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
