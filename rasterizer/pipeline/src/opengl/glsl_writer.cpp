#include "opengl/glsl_writer.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <functional>
#include <map>

#include "opengl/glsl_syntax.hpp"
#include "opengl/vectorize.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr std::size_t longest_inlined_expression = 48;  // characters
constexpr std::size_t most_values_shown = 16;

std::string shortest_text(float number, NumberType type) {
    if (type == NumberType::uint32) return std::to_string(std::bit_cast<std::uint32_t>(number));
    if (type != NumberType::float32) return std::to_string(std::bit_cast<std::int32_t>(number));
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

/// Derivatives must not end up in a block or in one arm of a `?:`, and a variable may change.
bool stays_in_place(const Step& step) {
    return step.operation >= Operation::derivative && step.operation != Operation::element;
}

bool is_statement(const Step& step) { return step.operation >= Operation::assign; }

bool is_integer(NumberType type) { return type == NumberType::int32 || type == NumberType::uint32; }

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
        const std::string head = std::string("#version 300 es\nprecision highp float;\n") +
                                 (has_integers_ ? "precision highp int;\n\n" : "\n");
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
        const int rows = steps_[a.step].type.rows;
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
        return is_uniform || steps_[source].type == argument.type;
    }

    /// A vector that repeats one scalar gives a single run of that scalar.
    [[nodiscard]] std::vector<Run> runs_of(const Argument& argument) const {
        const Run all = argument.components();
        if (is_whole(argument)) return {all};
        if (argument.type.columns == 1 &&
            std::adjacent_find(all.begin(), all.end(), std::not_equal_to<>{}) == all.end()) {
            return {all.first(1)};
        }
        std::vector<Run> runs;
        for (std::size_t start = 0, end = 1; start < all.size(); ++end) {
            if (end % argument.type.rows != 0 && same_run(all[start], all[end])) continue;
            runs.push_back(all.subspan(start, end - start));
            start = end;
        }
        return runs;
    }

    void count_uses() {
        for (std::size_t k = steps_.size(); k-- > 0;) {
            if (is_statement(steps_[k])) uses_[k] = 1;
            if (uses_[k] == 0) continue;
            has_integers_ |= is_integer(steps_[k].type.number);
            for (const Argument& argument : steps_[k].arguments) {
                has_integers_ |= is_integer(argument.type.number);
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

    std::string add_uniform(const ValueType& type, std::vector<int> numbers,
                            const std::string& array_size = {}) {
        std::string name = uniform_name("_u", shader_.uniforms.size());
        std::string comment = "  //";
        for (std::size_t i = 0; i < std::min(numbers.size(), most_values_shown); ++i) {
            comment +=
                (i == 0 ? " " : ", ") + shortest_text(recording_.numbers[numbers[i]], type.number);
        }
        if (numbers.size() > most_values_shown) comment += ", ...";
        declare_uniform(type_name(type) + ' ' + name + array_size, comment);
        shader_.uniforms.push_back({name, type, std::move(numbers)});
        return name;
    }

    Expression uniform_of(Run run, const ValueType& type) {
        std::vector<int> numbers;
        for (const Component& component : run) numbers.push_back(component.index);
        return {add_uniform(type, std::move(numbers)), Precedence::primary, type};
    }

    const std::string& array_name(int place) {
        std::string& name = array_names_[place];
        if (name.empty()) {
            const RecordedArray& array = recording_.arrays[place];
            std::vector<int> numbers(array.count * array.element.size());
            for (int i = 0; i < std::ssize(numbers); ++i) numbers[i] = array.first_number + i;
            name = add_uniform(array.element, std::move(numbers),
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

    Expression value_of(Run run, NumberType number) {
        const ValueType type{static_cast<int>(run.size()), 1, number};
        if (run[0].step == Component::plain) return uniform_of(run, type);
        const Step& step = steps_[run[0].step];
        const Expression& source = values_[run[0].step];
        if (step.type.rows == 1) return source;

        std::string swizzle;
        for (const Component& component : run) swizzle += "xyzw"[component.index % step.type.rows];
        const bool is_whole_column = swizzle == std::string_view("xyzw", step.type.rows);
        if (is_whole_column && step.type.columns == 1) return source;
        std::string text = bound(source, Precedence::primary);
        if (step.type.columns > 1) {
            text += '[' + std::to_string(run[0].index / step.type.rows) + ']';
        }
        if (!is_whole_column) text += '.' + swizzle;
        return {text, Precedence::primary, type};
    }

    /// Where the place allows it, a vector that repeats one scalar is given as that scalar.
    Expression value_of(const Argument& argument, bool may_be_scalar) {
        if (is_whole(argument)) {
            const int source = argument.storage[0].step;
            if (source != Component::plain) return values_[source];
            return uniform_of(argument.components(), argument.type);
        }
        std::vector<Expression> parts;
        for (const Run run : runs_of(argument)) {
            parts.push_back(value_of(run, argument.type.number));
        }
        if (parts.size() == 1 && (may_be_scalar || parts[0].type.rows == argument.type.rows)) {
            return parts[0];
        }
        return {call_text(type_name(argument.type), parts), Precedence::primary, argument.type};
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
            if (step.offset != glm::ivec2(0)) {
                const std::string offset = "ivec2(" + std::to_string(step.offset.x) + ", " +
                                           std::to_string(step.offset.y) + ')';
                // Only a bias comes after it.
                arguments.insert(
                    step.name == "textureOffset" ? arguments.begin() + 1 : arguments.end(),
                    {offset});
            }
            arguments.insert(arguments.begin(), {sampler_name(step.resource)});
            text = call_text(step.name, arguments);
        } else if (step.operation == Operation::element) {
            const int last = recording_.arrays[step.resource].count - 1;
            text = array_name(step.resource) + "[int(clamp(" + arguments[0].text + ", 0.0, " +
                   std::to_string(last) + ".0))]";
        } else if (step.operation == Operation::variable || step.operation == Operation::load) {
            text = arguments.empty() ? "" : arguments[0].text;
        } else if (step.operation != Operation::input) {
            return opengl::apply(step, std::move(arguments));
        }
        return {text, Precedence::primary, step.type};
    }

    void write_line(const std::string& line) { body_.append(4 * depth_, ' ').append(line) += '\n'; }

    void write_statement(const Step& step, const std::vector<Expression>& arguments) {
        const Operation operation = step.operation;
        const std::string condition = arguments.empty() ? "" : call_text("if ", arguments) + ' ';
        if (operation == Operation::begin_else || operation == Operation::end_block) --depth_;
        switch (operation) {
            case Operation::assign:
                return write_line(arguments[0].text + " = " + arguments[1].text + ';');
            case Operation::output: return write_line(step.name + " = " + arguments[0].text + ';');
            case Operation::break_if: return write_line(condition + "break;");
            case Operation::discard: return write_line(condition + "discard;");
            case Operation::end_block: return write_line("}");
            case Operation::begin_if: write_line(condition + '{'); break;
            case Operation::begin_else: write_line("} else {"); break;
            default: write_line("while (true) {");
        }
        ++depth_;
    }

    void write_step(std::size_t k) {
        const Step& step = steps_[k];
        std::vector<Expression> arguments = arguments_of(step);
        if (is_statement(step)) return write_statement(step, arguments);

        Expression& value = values_[k] = result_of(step, std::move(arguments));
        const bool is_brief = uses_[k] == 1 && value.text.size() <= longest_inlined_expression;
        if (step.operation == Operation::input || (is_brief && !stays_in_place(step))) return;

        const std::string name = 't' + std::to_string(variables_++);
        write_line(type_name(step.type) + ' ' + name + (value.text.empty() ? "" : " = ") +
                   value.text + ';');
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
    std::size_t depth_ = 1;
    bool has_integers_ = false;

    std::string uniforms_;
    std::string annotated_uniforms_;
    std::string body_;
    GeneratedShader shader_;
};

}  // namespace

GeneratedShader write_glsl(const Recording& recording) { return GlslWriter(recording).write(); }

}  // namespace rastrum::detail::opengl
