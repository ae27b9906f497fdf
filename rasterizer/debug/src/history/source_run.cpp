#include "history/source_run.hpp"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <internal/file.hpp>
#include <internal/system.hpp>
#include <map>

#include "draws/observing.hpp"

namespace rastrum::debug {

/// A folder with the stand-ins, and with copies of the sources that are not files of the user's.
class SourceStepper::StandIns {
public:
    StandIns() {
        const std::filesystem::path start =
            std::filesystem::temp_directory_path() / "rastrum-glsl-";
        try {
            folder_ = system::new_private_folder(start);
        } catch (const std::system_error& error) {
            throw Error("cannot make a folder " + start.string() + "*: " + error.code().message());
        }
    }
    StandIns(const StandIns&) = delete;
    StandIns& operator=(const StandIns&) = delete;
    ~StandIns() {
        for (system::Library& library : libraries_) library.unload();
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    /// Null if it cannot be built.
    stand_in::Start start_of(const detail::ShaderDescription& shader) {
        const detail::DebugNames& names = shader.debug_names();
        std::vector<std::string> files;
        files.reserve(names.sources.size());
        for (const detail::Source& source : names.sources) files.push_back(file_of(source));
        const std::string text = stand_in::text_for(names, shader, files);
        const auto [place, is_new] = starts_.try_emplace(text);
        if (is_new) place->second = build(text);
        return place->second;
    }

private:
    std::string file_of(const detail::Source& source) {
        std::error_code ignored;
        if (std::filesystem::is_regular_file(source.name, ignored))
            return std::filesystem::absolute(source.name).generic_string();
        const auto [place, is_new] = copies_.try_emplace({source.name, source.text});
        if (!is_new) return place->second;

        std::string name = source.name;
        std::ranges::replace_if(
            name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
        const std::filesystem::path own_folder = folder_ / std::to_string(copies_.size());
        create_folder(own_folder);
        place->second = (own_folder / (name + ".glsl")).generic_string();
        write_file(place->second, source.text);
        return place->second;
    }

    stand_in::Start build(const std::string& text) {
        const std::string stem = (folder_ / "stand_in_").string() + std::to_string(starts_.size());
        write_file(stem + ".cpp", text);
        const std::vector<std::string> words{
            "c++",   "-std=c++17",          "-g",          "-O0", "-w",        "-shared",
            "-fPIC", "-fvisibility=hidden", stem + ".cpp", "-o",  stem + ".so"};
        try {
            system::run_program(words);
        } catch (const std::system_error&) {
            return lack_compiler();
        }
        const system::Library& library = libraries_.emplace_back(stem + ".so");
        if (!library) return lack_compiler();
        return reinterpret_cast<stand_in::Start>(library.address_of(stand_in::start_name));
    }

    static stand_in::Start lack_compiler() {
        std::fputs("rastrum: stepping through GLSL needs a working compiler named c++\n", stderr);
        return nullptr;
    }

    std::vector<system::Library> libraries_;
    std::filesystem::path folder_;
    std::map<std::pair<std::string, std::string>, std::string> copies_;
    std::map<std::string, stand_in::Start> starts_;
};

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
    if (!stand_ins_) stand_ins_ = std::make_unique<StandIns>();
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
