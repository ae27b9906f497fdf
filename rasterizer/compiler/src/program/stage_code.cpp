#include "program/stage_code.hpp"

#include "core/texture_storage.hpp"
#include "program/optimize.hpp"
#include "text/limits.hpp"
#include "text/opengl_text.hpp"

namespace rastrum::compiler {

StageCode::StageCode(std::shared_ptr<const CompiledStage> compiled, Wiring wiring,
                     const detail::ShaderInfo& info, DrawWords& words)
    : compiled_(std::move(compiled)),
      wiring_(std::move(wiring)),
      info_(info),
      code_(optimize(lower(*compiled_->module, wiring_), words)),
      setup_(hoist_uniform_work(code_, words)),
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
    if (compiled_->stage == Stage::vertex) {  // the two stages share one copy
        use.copy_bytes = sizeof(values) + std::span(values.words).size_bytes() +
                         std::span(values.samplers).size_bytes();
    }
    use.samplers.reserve(samplers_.size());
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
    const LanesCode& code = for_lanes_.get(
        *compiled_, [&] { return LanesCode(code_, info_, compiled_->options.engine); });
    code.run(values, in, out, groups, lanes);
}

const StageCode::Watched& StageCode::watched() const {
    return watched_.get(*compiled_, [&] {
        const std::deque<Source>& sources = compiled_->texts.sources;
        DebugNames names{{sources.begin(), sources.end()}, {}, {}};
        Code code = end_discarded_fragments(lower(*compiled_->module, wiring_, &names));
        return Watched{std::move(names), Schedule(std::move(code))};
    });
}

std::string_view StageCode::opengl_text() const {
    return opengl_text_.get(*compiled_, [&] { return text_for_opengl(compiled_->text); });
}

}  // namespace rastrum::compiler
