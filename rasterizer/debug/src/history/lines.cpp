#include "history/lines.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include "glsl/quad.hpp"
#include "stages/vertex_fetch.hpp"

namespace rastrum::debug {
namespace {

/// Counting from 1; empty if there is no such line.
std::string_view line_of(std::string_view text, int line) {
    for (; line > 1 && !text.empty(); --line)
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    text = text.substr(0, text.find('\n'));
    return text.ends_with('\r') ? text.substr(0, text.size() - 1) : text;
}

/// Visits to a line are counted by the line that they come from, so that each round of a loop adds
/// one to each count, however often it passes its `for`.
class LineRecorder final : public detail::StepObserver {
public:
    explicit LineRecorder(int kept_visits) : kept_visits_(kept_visits) {}

    /// The first run counts the visits, and finds the first number that is not finite.
    void start_recording() { is_recording_ = true; }
    std::vector<LineStep> take_steps() { return std::move(steps_); }

    void begin(const detail::DebugNames& names, std::span<std::uint32_t> slots) override {
        names_ = &names;
        slots_ = slots;
        calls_.clear();
        visit_ = 0;
        last_line_ = 0;
    }

    void reach(int file, int line) override {
        ++visit_;
        const int call = calls_.empty() ? 0 : calls_.back();
        Visits& visits = visits_[{call, file, line, std::exchange(last_line_, line)}];
        if (!is_recording_) return void(++visits.in_all);

        ++visits.so_far;
        const bool folds = visits.so_far > kept_visits_ && visits.so_far < visits.in_all &&
                           visit_ != first_not_finite_;
        if (folds && !steps_.empty() && steps_.back().folded > 0)
            return void(++steps_.back().folded);

        close_step();
        const detail::Source& source =
            names_->sources[std::min<std::size_t>(file, names_->sources.size() - 1)];
        steps_.push_back({.file = source.name,
                          .line = line,
                          .text = std::string{line_of(source.text, line)},
                          .function = names_->calls[call].function,
                          .call = call,
                          .depth = std::max(static_cast<int>(calls_.size()) - 1, 0),
                          .writes = {},
                          .folded = folds ? 1U : 0U,
                          .first_not_finite = visit_ == first_not_finite_});
    }

    void write(std::uint32_t slot) override {
        const detail::NamedVariable* const variable = names_->variable_at(slot);
        if (variable == nullptr) return;
        if (is_recording_) {
            if (std::ranges::find(written_, variable) == written_.end())
                written_.push_back(variable);
        } else if (first_not_finite_ == 0 &&
                   !std::isfinite(detail::number_in(slots_[slot], variable->type.kind))) {
            first_not_finite_ = visit_;
        }
    }

    void enter(int call) override { calls_.push_back(call); }
    void leave() override { calls_.pop_back(); }
    void end() override { close_step(); }

private:
    struct Visits {
        int in_all = 0;
        int so_far = 0;
    };

    /// What is written before the first line, such as a global's first value, goes with that line.
    void close_step() {
        if (steps_.empty()) return;
        for (const auto* variable : written_)
            steps_.back().writes.push_back(value_in(slots_, *variable));
        written_.clear();
    }

    int kept_visits_;
    bool is_recording_ = false;
    const detail::DebugNames* names_ = nullptr;
    std::span<std::uint32_t> slots_;
    std::vector<int> calls_;
    int last_line_ = 0;
    std::size_t visit_ = 0;
    std::size_t first_not_finite_ = 0;
    std::map<std::tuple<int, int, int, int>, Visits> visits_;
    std::vector<const detail::NamedVariable*> written_;
    std::vector<LineStep> steps_;
};

std::vector<LineStep> record_lines(const detail::Shader& shader,
                                   const detail::ShaderNumbers& inputs, int kept_visits) {
    LineRecorder recorder{kept_visits};
    const Observing observing{&recorder};
    for (int round = 0; round < 2; ++round) {
        detail::ShaderNumbers outputs;
        rewind_shader();
        shader.run(inputs.data(), outputs.data());
        recorder.start_recording();
    }
    return recorder.take_steps();
}

}  // namespace

NamedValue value_in(std::span<const std::uint32_t> slots, const detail::NamedVariable& variable) {
    NamedValue value{variable, {}, variable.call};
    for (const std::uint32_t word : slots.subspan(variable.slot, variable.components())) {
        value.numbers.push_back(detail::number_in(word, variable.type.kind));
    }
    return value;
}

void rewind_shader() {
    detail::Flow& flow = detail::current_flow();
    flow.begin();
    if (flow.quad != nullptr) flow.quad->begin(flow.quad->fragment());
}

std::vector<LineStep> lines_of_fragment(const detail::Draw& draw,
                                        const detail::ShaderNumbers& inputs, int kept_visits) {
    return record_lines(*draw.program.fragment, inputs, kept_visits);
}

TracedVertex trace_vertex(const detail::Draw& draw, const DrawNames& names, std::uint32_t id,
                          int instance, int kept_visits) {
    const detail::ShadingContext context(detail::ShaderStage::vertex);
    detail::ShaderNumbers inputs{};
    detail::fetch_vertex(*draw.vertices, id, instance, inputs.data());
    TracedVertex vertex;
    vertex.id = id;
    vertex.attributes = values_of(names.vertex.inputs, &inputs[detail::vertex_in::attributes]);
    if (kept_visits > 0 && names.vertex.debug_names)
        vertex.lines = record_lines(*draw.program.vertex, inputs, kept_visits);
    return vertex;
}

}  // namespace rastrum::debug
