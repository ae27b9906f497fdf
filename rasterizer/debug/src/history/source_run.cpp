#include "history/source_run.hpp"

#include <algorithm>
#include <cstring>
#include <internal/system.hpp>
#include <map>

#include "draws/observing.hpp"
#include "history/stand_in_folder.hpp"

namespace rastrum::debug {

namespace {

/// Runs the interpreter on a stack of its own, a line at a time, as the stand-in asks. Between two
/// lines the stand-in's variables hold the shader's, and what a debugger changes in them goes back.
class SourceRun final : public detail::StepObserver {
public:
    SourceRun(const detail::ShaderDescription& shader, std::function<void()> run)
        : shader_(shader), run_(std::move(run)) {}

    void step_through(stand_in::Start start, const std::function<void(void (*)())>& stop) {
        running = this;
        advance();  // into main
        stop(start([] { return running->advance(); },
                   [](int variable, void* address) { running->bind(variable, address); }));
        while (!has_ended_) advance();
        for (const auto& [word, value] : changed_uniforms_) *word = value;
        if (failure_) std::rethrow_exception(failure_);
    }

private:
    struct Binding {
        std::byte* address;
        const GlslVariable* variable;
        std::uint32_t* words;
        int call;
        bool is_uniform;
        bool is_shown;  ///< of those that share an address, the one written last is
        std::vector<std::uint32_t> shown{};

        [[nodiscard]] std::size_t width() const {
            return variable->type.kind == GlslType::Kind::boolean ? 1 : 4;
        }
    };

    void interpret() {
        try {
            const Observing observing{this};
            run_();
        } catch (...) {
            failure_ = std::current_exception();
        }
        has_ended_ = true;
        next_ = stand_in::returns;
    }

    void bind(std::size_t number, void* address) {
        const std::size_t count = names_->variables.size();
        Binding binding{
            static_cast<std::byte*>(address), nullptr, nullptr, -1, number >= count, true};
        if (binding.is_uniform) {
            binding.variable = &shader_.uniforms[number - count];
            binding.words = static_cast<std::uint32_t*>(
                const_cast<void*>(shader_.uniforms[number - count].address));
        } else {
            const detail::NamedVariable& variable = names_->variables[number];
            binding = {binding.address,
                       &variable,
                       &slots_[variable.slot],
                       variable.call,
                       false,
                       std::ranges::count(bindings_, binding.address, &Binding::address) == 0};
        }
        show(bindings_.emplace_back(binding));
    }

    static void show(Binding& binding) {
        binding.shown.clear();
        for (int i = 0; binding.is_shown && i < binding.variable->components(); ++i) {
            const std::uint32_t word =
                binding.width() == 1 && binding.words[i] != 0 ? 1 : binding.words[i];
            std::memcpy(binding.address + i * binding.width(), &word, binding.width());
            binding.shown.push_back(word);
        }
    }

    /// A uniform is put back after the run: the rest of the draw has used its old value.
    void take_changes(const Binding& binding) {
        for (std::size_t i = 0; i < binding.shown.size(); ++i) {
            std::uint32_t word = 0;
            std::memcpy(&word, binding.address + i * binding.width(), binding.width());
            if (word == binding.shown[i]) continue;
            if (binding.is_uniform)
                changed_uniforms_.try_emplace(&binding.words[i], binding.words[i]);
            binding.words[i] = binding.width() == 1 && word != 0 ? ~0U : word;
        }
    }

    int advance() {
        if (has_ended_) return stand_in::returns;
        for (const Binding& binding : bindings_) take_changes(binding);
        interpreter_.resume();
        for (Binding& binding : bindings_) show(binding);
        return next_;
    }

    void pause(int next) {
        next_ = next;
        interpreter_.pause();
    }

    void begin(const detail::DebugNames& names, std::span<std::uint32_t> slots) override {
        names_ = &names;
        slots_ = slots;
    }

    void reach(int file, int line) override {
        const auto& lines = names_->calls[frames_.back().call].lines;
        const auto index = static_cast<int>(std::distance(lines.begin(), lines.find({file, line})));
        // To come back to a line from a call is not to begin it again.
        if (std::exchange(frames_.back().line, index) != index) pause(index);
    }

    void write(std::uint32_t slot) override {
        const auto written =
            std::ranges::find(bindings_, names_->variable_at(slot), &Binding::variable);
        if (written == bindings_.end()) return;
        for (Binding& binding : bindings_) {
            if (binding.address == written->address) binding.is_shown = &binding == &*written;
        }
    }

    void enter(int call) override {
        frames_.push_back({call});
        pause(stand_in::calls(call));
    }

    void leave() override {
        std::erase_if(bindings_,
                      [&](const Binding& each) { return each.call == frames_.back().call; });
        frames_.pop_back();
        pause(stand_in::returns);
    }

    void end() override { bindings_.clear(); }

    struct Frame {
        int call;
        int line = -1;
    };
    static inline thread_local SourceRun* running = nullptr;

    const detail::ShaderDescription& shader_;
    std::function<void()> run_;
    system::Coroutine interpreter_{[this] { interpret(); }, 1 << 21};
    int next_ = 0;
    bool has_ended_ = false;
    std::exception_ptr failure_;

    const detail::DebugNames* names_ = nullptr;
    std::span<std::uint32_t> slots_;
    std::vector<Frame> frames_;
    std::vector<Binding> bindings_;
    std::map<std::uint32_t*, std::uint32_t> changed_uniforms_;
};

}  // namespace

SourceStepper::SourceStepper() = default;
SourceStepper::~SourceStepper() = default;

stand_in::Start SourceStepper::load(const detail::ShaderDescription& shader) {
    if (!shader.debug_names || !system::is_being_debugged()) return nullptr;
    if (!stand_ins_) stand_ins_ = std::make_unique<StandInFolder>();
    return stand_ins_->start_of(shader);
}

void SourceStepper::run(const detail::ShaderDescription& shader,
                        const std::function<void()>& run_shader,
                        const std::function<void(void (*)())>& stop) {
    if (const stand_in::Start start = load(shader))
        return SourceRun{shader, run_shader}.step_through(start, stop);
    stop([] {});
    run_shader();
}

}  // namespace rastrum::debug
