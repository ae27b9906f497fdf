// A GLSL variable's value over the whole picture.

#include <algorithm>
#include <cmath>
#include <internal/escape.hpp>
#include <set>

#include "draws/surfaces.hpp"
#include "draws/watcher.hpp"
#include "history/lines.hpp"
#include "rastrum/debug/views.hpp"

namespace rastrum::debug {
namespace {

/// Takes a variable's value each time that a run leaves one line.
class LineProbe final : public detail::StepObserver {
public:
    LineProbe(int line, std::string_view name) : line_(line), name_(name) {}

    std::optional<NamedValue> value;

    /// The names that exist on that line of a shader.
    [[nodiscard]] std::set<std::string> names_at_line(const detail::DebugNames& names) const {
        std::set<std::string> found;
        for (int call = 0; call < std::ssize(names.calls); ++call) {
            if (!names.calls[call].lines.contains({0, line_})) continue;
            for (const auto& variable : names.variables) {
                if (variable.call == call || variable.call < 0) found.insert(variable.name);
            }
        }
        return found;
    }

    void begin(const detail::DebugNames& names, std::span<std::uint32_t> slots) override {
        names_ = &names;
        slots_ = slots;
        calls_.clear();
        written_.clear();
        value.reset();
    }
    void reach(int file, int line) override {
        end();
        if (file == 0 && line == line_) call_on_line_ = calls_.back();
    }
    void write(std::uint32_t slot) override {
        const detail::NamedVariable* const variable = names_->variable_at(slot);
        if (variable == nullptr || variable->name != name_) return;
        std::erase(written_, variable);
        written_.push_back(variable);
    }
    void enter(int call) override { calls_.push_back(call); }
    void leave() override { calls_.pop_back(); }

    /// Of several of that name, it is the call's own that was written last, or else a global.
    void end() override {
        if (!call_on_line_) return;
        for (const int call : {-1, *std::exchange(call_on_line_, std::nullopt)}) {
            const detail::NamedVariable* found = nullptr;
            for (const auto& each : names_->variables) {
                if (found == nullptr && each.call == call && each.name == name_) found = &each;
            }
            for (const auto* each : written_) found = each->call == call ? each : found;
            if (found != nullptr) value = value_in(slots_, *found);
        }
    }

private:
    int line_;
    std::string_view name_;
    const detail::DebugNames* names_ = nullptr;
    std::span<std::uint32_t> slots_;
    std::vector<int> calls_;
    std::optional<int> call_on_line_;
    std::vector<const detail::NamedVariable*> written_;
};

class VariableWatcher final : public Watcher {
public:
    VariableWatcher(const Framebuffer& frame, int line, std::string_view name)
        : Watcher(frame, {.scope = Scope::picture}),
          line_(line),
          name_(name),
          probe_(line, name),
          view_{Image(frame.width(), frame.height(), background)} {}

    VariableView result() {
        const std::string place = "line " + std::to_string(line_);
        if (!saw_glsl_) throw Error("no GLSL shader draws the picture, so there is no " + place);
        if (known_.empty()) throw Error(place + " of the fragment shader has no code");
        if (known_.contains(name_)) return std::move(view_);
        std::string list;
        for (const std::string& name : known_) list += (list.empty() ? "" : ", ") + name;
        throw Error("there is no variable " + message_quoted(name_) + " on " + place + "; it has " +
                    list);
    }

private:
    void before_draw(DrawState& /*state*/) override {
        const detail::ShaderDescription& shader = names().fragment;
        const std::set<std::string> here = shader.debug_names
                                               ? probe_.names_at_line(shader.debug_names())
                                               : std::set<std::string>{};
        saw_glsl_ = saw_glsl_ || shader.debug_names;
        has_it_ = here.contains(name_);
        known_.insert(here.begin(), here.end());
        probe_.value.reset();
    }

    [[nodiscard]] bool observes_lines(glm::ivec2 /*at*/) const override { return has_it_; }

    void on_shaded(const detail::Shader& shader, const detail::ShaderNumbers& inputs,
                   detail::ShaderNumbers& outputs) override {
        if (!has_it_ || detail::ShadingContext::current->stage != detail::ShaderStage::fragment)
            return;
        const Observing observing{&probe_};
        rewind_shader();
        shader.run(inputs.data(), outputs.data());
    }

    void after_fragment(const Visit& visit) override {
        if (visit.fate != Fate::written) return;
        const glm::ivec2 pixel = flipped(*target(), visit.fragment.pixel);
        view_.picture.at(pixel.x, pixel.y) = probe_.value ? color_for(*probe_.value) : background;
    }

    Rgba8 color_for(const NamedValue& value) {
        constexpr Rgba8 not_finite{255, 0, 255, 255};
        const std::vector<double>& numbers = value.numbers;
        if (!std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); })) {
            ++view_.not_finite;
            return not_finite;
        }
        const auto [least, most] = std::ranges::minmax(numbers);
        view_.least = view_.fragments == 0 ? least : std::min(view_.least, least);
        view_.most = view_.fragments++ == 0 ? most : std::max(view_.most, most);
        glm::vec4 color{0, 0, 0, 1};
        for (std::size_t i = 0; i < 3; ++i) {
            if (i < numbers.size() || numbers.size() == 1)
                color[static_cast<int>(i)] = static_cast<float>(numbers[i % numbers.size()]);
        }
        return to_rgba8(color);
    }

    int line_;
    std::string name_;
    LineProbe probe_;
    VariableView view_;
    bool saw_glsl_ = false;
    bool has_it_ = false;  ///< the draw that is running
    std::set<std::string> known_;
};

}  // namespace

VariableView render_variable(const Framebuffer& frame, int line, std::string_view name,
                             const Drawing& drawing) {
    VariableWatcher watcher{frame, line, name};
    watcher.watch(drawing);
    return watcher.result();
}

}  // namespace rastrum::debug
