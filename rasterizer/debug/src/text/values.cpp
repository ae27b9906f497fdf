#include "text/values.hpp"

#include <algorithm>
#include <internal/number_text.hpp>

namespace rastrum::debug {
namespace {

constexpr int most_elements_listed = 8;

std::string number_text(const NamedValue& value, int index) {
    const double number = value.numbers[index];
    if (value.type.kind == GlslType::Kind::floating) return short_text(static_cast<float>(number));
    if (value.type.kind == GlslType::Kind::boolean) return number != 0 ? "true" : "false";
    return std::to_string(static_cast<long long>(std::clamp(number, -9e18, 9e18)));
}

/// "(1.0000, 0.5000)", and a matrix as its columns.
std::string numbers_text(const NamedValue& value) {
    const int rows = value.type.rows;
    const int count = std::min(value.components(), most_elements_listed * value.type.components());
    std::string text;
    for (int i = 0; i < count; ++i) {
        text += i == 0 ? "" : ", ";
        text += (rows > 1 && i % rows == 0 ? "(" : "") + number_text(value, i);
        text += rows > 1 && i % rows == rows - 1 ? ")" : "";
    }
    if (count < value.components()) text += ", ...";
    return value.components() > rows || value.array_size > 0 ? "[" + text + "]" : text;
}

/// Users' text must not steer a terminal.
std::string printable(std::string_view text) {
    std::string clean{text};
    std::ranges::replace_if(
        clean, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return clean.erase(0, clean.find_first_not_of(' '));
}

/// Those without a name say what they are by themselves.
std::string label_of(const GlslVariable& variable, const std::string& prefix) {
    const std::string noun = printable(prefix);
    return variable.name.starts_with(noun + " ") ? prefix + variable.name.substr(noun.size())
                                                 : prefix + " " + variable.name;
}

Json numbers_of(const NamedValue& value) {
    return Json::array(value.numbers, [&](double number) {
        if (value.type.kind == GlslType::Kind::floating) return Json{static_cast<float>(number)};
        if (value.type.kind == GlslType::Kind::boolean) return Json{number != 0};
        return Json{static_cast<long long>(std::clamp(number, -9e18, 9e18))};
    });
}

}  // namespace

std::string type_of(const GlslVariable& variable) {
    return variable.type.name() +
           (variable.array_size > 0 ? "[" + std::to_string(variable.array_size) + "]" : "");
}

std::string entry_line(std::string name, const std::string& value, std::size_t margin) {
    name.resize(std::max(margin, name.size() + 1), ' ');
    return "  " + name + value + "\n";
}

std::string lines_of(std::span<const NamedValue> values, const std::string& prefix) {
    std::size_t margin = 13;
    for (const NamedValue& value : values) {
        margin = std::max(margin, label_of(value, prefix).size() + (value.array_size > 0 ? 4 : 1));
    }
    std::string text;
    for (const NamedValue& value : values) {
        const GlslType& type = value.type;
        const bool is_matrix = type.columns > 1;
        for (int element = 0; element < std::min(value.elements(), most_elements_listed);
             ++element) {
            std::string label = label_of(value, prefix);
            if (value.array_size > 0) label += "[" + std::to_string(element) + "]";
            for (int row = 0; row < (is_matrix ? type.rows : 1); ++row) {
                std::string cells;
                for (int i = 0; i < (is_matrix ? type.columns : type.rows); ++i) {
                    const int index =
                        element * type.components() + (is_matrix ? i * type.rows + row : i);
                    cells += (i == 0 ? "" : " ") + right_aligned(number_text(value, index), 8);
                }
                text += entry_line(row == 0 ? label : "", is_matrix ? cells + " |" : cells, margin);
            }
        }
        if (value.elements() <= most_elements_listed) continue;
        text += entry_line("",
                           "and " + std::to_string(value.elements() - most_elements_listed) +
                               " more, which --json lists",
                           margin);
    }
    return text;
}

std::string lines_of(const ShaderInputs& shader, const std::string& stage) {
    std::string text = "  " + printable(shader.name);
    if (!shader.name.ends_with(stage + " shader")) {
        text.insert(2, stage + (shader.name.starts_with("shader ") ? " " : " shader "));
    }
    text += "\n" + lines_of(shader.uniforms, "  uniform");
    for (const NamedSampler& sampler : shader.samplers) {
        text +=
            entry_line("  sampler " + sampler.name, " " + sampler.texture + "; " + sampler.state +
                                                        (sampler.complete ? "" : "; INCOMPLETE"));
    }
    return text;
}

std::string lines_of(std::span<const LineStep> steps) {
    std::string text;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const LineStep& step = steps[index];
        const bool repeats = index > 0 && steps[index - 1].line == step.line &&
                             steps[index - 1].folded == 0 && steps[index - 1].file == step.file &&
                             step.folded == 0;
        if (index == 0 || steps[index - 1].file != step.file)
            text += "    in " + printable(step.file) + "\n";
        const std::string indent(2 * step.depth, ' ');
        if (step.folded > 0) {
            text += "      ... | " + indent + counted(step.folded, "more line", "more lines") +
                    " of the loop\n";
        } else if (!repeats) {
            text += right_aligned(std::to_string(step.line), 9) + " | " + indent +
                    printable(step.text) + "\n";
        }
        for (const NamedValue& value : step.writes) {
            text.append("          | ")
                .append(indent)
                .append("    " + value.name + " = " + numbers_text(value) + "\n");
        }
        if (step.first_not_finite)
            text += "          ^ " + indent + "    the first NaN or infinity\n";
    }
    return text;
}

std::string inline_text(std::span<const NamedValue> values) {
    std::string text;
    for (const NamedValue& value : values)
        text += (text.empty() ? "" : ", ") + value.name + " = " + numbers_text(value);
    return text;
}

Json json_of(const NamedValue& value) {
    return Json::object(
        {{"name", value.name}, {"type", type_of(value)}, {"value", numbers_of(value)}});
}

Json json_of(const NamedSampler& sampler) {
    return Json::object({{"name", sampler.name},
                         {"type", type_of(sampler)},
                         {"texture", sampler.texture},
                         {"state", sampler.state},
                         {"complete", sampler.complete}});
}

Json json_of(const ShaderInputs& shader) {
    const auto each = [](const auto& item) { return json_of(item); };
    return Json::object({{"name", shader.name},
                         {"uniforms", Json::array(shader.uniforms, each)},
                         {"samplers", Json::array(shader.samplers, each)}});
}

Json json_of(const LineStep& step) {
    const auto json_of_write = [](const NamedValue& value) {
        return Json::object({{"name", value.name},
                             {"type", type_of(value)},
                             {"value", numbers_of(value)},
                             {"call", value.call}});
    };
    return Json::object({{"file", step.file},
                         {"line", step.line},
                         {"text", step.text},
                         {"function", step.function},
                         {"call", step.call},
                         {"depth", step.depth},
                         {"writes", Json::array(step.writes, json_of_write)},
                         {"folded", step.folded},
                         {"first_not_finite", step.first_not_finite}});
}

}  // namespace rastrum::debug
