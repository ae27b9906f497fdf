#include "opengl/glsl_writer.hpp"

#include <algorithm>
#include <charconv>
#include <functional>
#include <map>

#include "opengl/glsl_syntax.hpp"
#include "opengl/vectorize.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr std::size_t longest_inlined_expression = 48;  // characters
constexpr std::size_t most_values_shown = 16;

std::string shortest_text(float number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

/// These take derivatives, so they must not end up in one arm of a `?:`.
bool needs_whole_quad(const Step& step) {
    return step.operation == Operation::lookup || is_derivative(step.name);
}

class GlslWriter {
public:
    explicit GlslWriter(const Recording& recording)
        : recording_(recording),
          steps_(vectorized(recording.steps)),
          uses_(steps_.size()),
          values_(steps_.size()) {}

    GeneratedShader write() && {
        count_uses();
        for (std::size_t k = 0; k < steps_.size(); ++k) {
            if (uses_[k] > 0) write_step(k);
        }
        // llvmpipe really computes mediump in 16 bits, and samplers are lowp by default.
        const std::string head = "#version 300 es\nprecision highp float;\n\n";
        const std::string tail = recording_.declarations + "\nvoid main() {\n" + body_ + "}\n";
        shader_.source = head + uniforms_ + tail;
        shader_.annotated_source = head + annotated_uniforms_ + tail;
        return std::move(shader_);
    }

private:
    /// Components that one expression can give: a uniform, or a swizzle of one result.
    using Run = std::span<const Component>;

    [[nodiscard]] bool same_run(const Component& a, const Component& b) const {
        if (a.step != b.step) return false;
        if (a.step == Component::plain) return true;
        const int rows = steps_[a.step].rows;
        return rows > 1 && a.index / rows == b.index / rows;
    }

    /// Whether the argument is all plain numbers, or exactly the result of one step.
    [[nodiscard]] bool is_whole(const Argument& argument) const {
        const Run all = argument.components();
        const int source = all[0].step;
        const bool is_uniform = source == Component::plain;
        for (int i = 0; i < std::ssize(all); ++i) {
            if (all[i].step != source || (!is_uniform && all[i].index != i)) return false;
        }
        return is_uniform ||
               (steps_[source].rows == argument.rows && steps_[source].columns == argument.columns);
    }

    /// A vector that repeats one scalar gives a single run of that scalar.
    [[nodiscard]] std::vector<Run> runs_of(const Argument& argument) const {
        const Run all = argument.components();
        if (is_whole(argument)) return {all};
        if (argument.columns == 1 &&
            std::adjacent_find(all.begin(), all.end(), std::not_equal_to<>{}) == all.end()) {
            return {all.first(1)};
        }
        std::vector<Run> runs;
        for (std::size_t start = 0, end = 1; start < all.size(); ++end) {
            if (end % argument.rows != 0 && same_run(all[start], all[end])) continue;
            runs.push_back(all.subspan(start, end - start));
            start = end;
        }
        return runs;
    }

    void count_uses() {
        for (std::size_t k = steps_.size(); k-- > 0;) {
            const Operation operation = steps_[k].operation;
            if (operation == Operation::output || operation == Operation::discard) uses_[k] = 1;
            if (uses_[k] == 0) continue;
            for (const Argument& argument : steps_[k].arguments) {
                for (const Run run : runs_of(argument)) {
                    if (run[0].step != Component::plain) ++uses_[run[0].step];
                }
            }
        }
    }

    /// The two stages share one space of uniform names.
    [[nodiscard]] std::string uniform_name(const char* kind, std::size_t number) const {
        return (recording_.stage == ShaderStage::vertex ? "vs" : "fs") +
               (kind + std::to_string(number));
    }

    void declare_uniform(const std::string& declaration, const std::string& comment) {
        uniforms_ += "uniform " + declaration + ";\n";
        annotated_uniforms_ += "uniform " + declaration + ';' + comment + '\n';
    }

    std::string add_uniform(int rows, int columns, std::vector<int> numbers,
                            const std::string& array_size = {}) {
        std::string name = uniform_name("_u", shader_.uniforms.size());
        std::string comment = "  //";
        for (std::size_t i = 0; i < std::min(numbers.size(), most_values_shown); ++i) {
            comment += (i == 0 ? " " : ", ") + shortest_text(recording_.numbers[numbers[i]]);
        }
        if (numbers.size() > most_values_shown) comment += ", ...";
        declare_uniform(type_name(rows, columns) + ' ' + name + array_size, comment);
        shader_.uniforms.push_back({name, rows, columns, std::move(numbers)});
        return name;
    }

    Expression uniform_of(Run run, int columns) {
        std::vector<int> numbers;
        for (const Component& component : run) numbers.push_back(component.index);
        const int rows = static_cast<int>(run.size()) / columns;
        return {add_uniform(rows, columns, std::move(numbers)), Precedence::primary, rows};
    }

    const std::string& array_name(int place) {
        std::string& name = array_names_[place];
        if (name.empty()) {
            const RecordedArray& array = recording_.arrays[place];
            std::vector<int> numbers(array.count * array.rows * array.columns);
            for (int i = 0; i < std::ssize(numbers); ++i) numbers[i] = array.first_number + i;
            name = add_uniform(array.rows, array.columns, std::move(numbers),
                               '[' + std::to_string(array.count) + ']');
        }
        return name;
    }

    const std::string& sampler_name(int place) {
        std::string& name = sampler_names_[place];
        if (name.empty()) {
            name = uniform_name("_sampler", shader_.samplers.size());
            const std::string type = type_name(recording_.samplers[place].kind);
            declare_uniform("highp " + type + ' ' + name, {});
            shader_.samplers.push_back({name, place});
        }
        return name;
    }

    Expression value_of(Run run) {
        if (run[0].step == Component::plain) return uniform_of(run, 1);
        const Step& step = steps_[run[0].step];
        const Expression& source = values_[run[0].step];
        if (step.rows == 1) return source;

        std::string swizzle;
        for (const Component& component : run) swizzle += "xyzw"[component.index % step.rows];
        const bool is_whole_column = swizzle == std::string_view("xyzw", step.rows);
        if (is_whole_column && step.columns == 1) return source;
        std::string text = bound(source, Precedence::primary);
        if (step.columns > 1) text += '[' + std::to_string(run[0].index / step.rows) + ']';
        if (!is_whole_column) text += '.' + swizzle;
        return {text, Precedence::primary, static_cast<int>(run.size()), step.is_condition};
    }

    /// Where the place allows it, a vector that repeats one scalar is given as that scalar.
    Expression value_of(const Argument& argument, bool may_be_scalar) {
        if (is_whole(argument)) {
            const int source = argument.storage[0].step;
            if (source != Component::plain) return values_[source];
            return uniform_of(argument.components(), argument.columns);
        }
        std::vector<Expression> parts;
        for (const Run run : runs_of(argument)) parts.push_back(value_of(run));
        if (parts.size() == 1 && (may_be_scalar || parts[0].rows == argument.rows)) return parts[0];
        const bool is_condition = parts[0].is_condition;
        return {call_text(type_name(argument.rows, argument.columns, is_condition), parts),
                Precedence::primary, argument.rows, is_condition};
    }

    std::vector<Expression> arguments_of(const Step& step) {
        const bool may_be_scalar =
            step.operation == Operation::arithmetic || step.operation == Operation::select;
        std::vector<Expression> arguments;
        arguments.reserve(step.arguments.size());
        for (const Argument& each : step.arguments) {
            arguments.push_back(value_of(each, may_be_scalar));
        }
        return arguments;
    }

    Expression result_of(const Step& step, std::vector<Expression> arguments) {
        std::string text = step.name;
        if (step.operation == Operation::lookup) {
            arguments.insert(arguments.begin(), {sampler_name(step.resource)});
            text = call_text(step.name, arguments);
        } else if (step.operation == Operation::element) {
            const int last = recording_.arrays[step.resource].count - 1;
            text = array_name(step.resource) + "[int(clamp(" + arguments[0].text + ", 0.0, " +
                   std::to_string(last) + ".0))]";
        } else if (step.operation != Operation::input) {
            return opengl::apply(step, std::move(arguments));
        }
        return {text, Precedence::primary, step.rows, step.is_condition};
    }

    void write_step(std::size_t k) {
        const Step& step = steps_[k];
        std::vector<Expression> arguments = arguments_of(step);
        if (step.operation == Operation::output) {
            body_ += "    " + step.name + " = " + arguments[0].text + ";\n";
            return;
        }
        if (step.operation == Operation::discard) {
            body_ += "    " + (arguments.empty() ? "" : call_text("if ", arguments) + ' ');
            body_ += "discard;\n";
            return;
        }
        Expression& value = values_[k] = result_of(step, std::move(arguments));
        const bool is_brief = uses_[k] == 1 && value.text.size() <= longest_inlined_expression;
        if (step.operation == Operation::input || (is_brief && !needs_whole_quad(step))) return;

        const std::string name = 't' + std::to_string(variables_++);
        body_ += "    " + type_name(step.rows, step.columns, step.is_condition) + ' ' + name +
                 " = " + value.text + ";\n";
        value.text = name;
        value.precedence = Precedence::primary;
    }

    const Recording& recording_;
    std::vector<Step> steps_;
    std::vector<int> uses_;           ///< for each step; 0 if no output depends on it
    std::vector<Expression> values_;  ///< for each step: its variable, or else its whole expression
    std::map<int, std::string> array_names_;
    std::map<int, std::string> sampler_names_;
    int variables_ = 0;

    std::string uniforms_;
    std::string annotated_uniforms_;
    std::string body_;
    GeneratedShader shader_;
};

}  // namespace

GeneratedShader write_glsl(const Recording& recording) { return GlslWriter(recording).write(); }

}  // namespace rastrum::detail::opengl
