#include "rastrum/detail/describe.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "rastrum/detail/source_steps.hpp"

namespace rastrum {

std::string GlslType::name() const {
    static constexpr std::array scalars{"float",     "int",         "uint",           "bool",
                                        "sampler2D", "samplerCube", "sampler2DShadow"};
    std::string scalar = scalars[static_cast<std::size_t>(kind)];
    if (rows == 1) return scalar;
    if (columns == 1) {
        return scalar.substr(0, kind == Kind::floating ? 0 : 1) + "vec" + std::to_string(rows);
    }
    return "mat" + std::to_string(columns) + (rows == columns ? "" : "x" + std::to_string(rows));
}

namespace detail {
namespace {

std::string last_identifier_in(std::string_view text) {
    const auto is_letter = [](unsigned char c) {
        return c == '_' || c >= 0x80 || std::isalnum(c) != 0;
    };
    const auto last = std::find_if(text.rbegin(), text.rend(), is_letter);
    return {std::find_if_not(last, text.rend(), is_letter).base(), last.base()};
}

}  // namespace

std::string type_name_in(std::string_view spelling) {
    const std::string_view type = spelling.substr(spelling.find("Type = "));
    if (type.find("lambda") != type.npos) return "lambda";
    if (type.ends_with(")]")) return "function";
    std::string outside_brackets;
    int depth = 0;
    for (const char c : type) {
        depth += c == '<' ? 1 : 0;
        if (depth == 0) outside_brackets += c;
        depth -= c == '>' ? 1 : 0;
    }
    return last_identifier_in(outside_brackets);
}

void Describer::enter(const char* spelling, std::size_t index) {
    const std::string& path = paths_.back();
    const std::string number = std::to_string(index);
    if (spelling != nullptr && *spelling == '\0')
        return paths_.push_back(path + "[" + number + "]");
    paths_.push_back(path + (path.empty() ? "" : ".") +
                     (spelling != nullptr ? last_identifier_in(spelling) : "member " + number));
}

void Describer::leave() { paths_.pop_back(); }

void Describer::value(GlslType type, const void* first, std::size_t count, Reader read) {
    constexpr std::size_t most_elements = 1024;
    const GlslVariable variable{paths_.back(), type,
                                static_cast<int>(std::min(count, most_elements))};
    if (inputs_ != nullptr) {
        const auto offset = static_cast<const char*>(first) - static_cast<const char*>(inputs_);
        description_.inputs.push_back({variable, static_cast<int>(offset / sizeof(float))});
        return;
    }
    std::vector<double> numbers(variable.components());
    for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] = read(first, i);
    description_.uniforms.push_back({variable, std::move(numbers)});
}

void Describer::sampler(GlslType::Kind kind, const Sampler& sampler) {
    description_.samplers.push_back({{paths_.back(), {kind}}, &sampler});
}

const NamedVariable* DebugNames::variable_at(std::uint32_t slot) const {
    const auto after = std::partition_point(variables.begin(), variables.end(),
                                            [&](const auto& each) { return each.slot <= slot; });
    if (after == variables.begin()) return nullptr;
    const NamedVariable& last = *std::prev(after);
    return slot < last.slot + last.components() ? &last : nullptr;
}

double number_in(std::uint32_t word, GlslType::Kind kind) {
    switch (kind) {
        case GlslType::Kind::floating: return std::bit_cast<float>(word);
        case GlslType::Kind::integer: return static_cast<std::int32_t>(word);
        case GlslType::Kind::boolean: return word != 0 ? 1 : 0;
        default: return word;
    }
}

}  // namespace detail
}  // namespace rastrum
