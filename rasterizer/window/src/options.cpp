#include <rastrum/window/options.hpp>

#include <algorithm>
#include <cmath>
#include <internal/escape.hpp>
#include <internal/words.hpp>
#include <rastrum/error.hpp>
#include <utility>

namespace rastrum::window {
namespace {

std::string_view flag_spelling(std::string_view value) {
    if (value == "true" || value == "yes" || value == "1") return "on";
    if (value == "false" || value == "no" || value == "0") return "off";
    return value;
}

bool option_accepts(const Option& option, std::string_view value) {
    if (option.kind == Option::Kind::text) return true;
    if (!option.choices.empty()) return std::ranges::count(option.choices, value) > 0;
    const std::optional<double> number = to_number(value);
    if (!number || *number < option.least || *number > option.most) return false;
    return option.kind == Option::Kind::number || *number == std::floor(*number);
}

double number_in(const Option& option) {
    if (const std::optional<double> number = to_number(option.value)) return *number;
    throw Error("option " + option.name + " is " + message_quoted(option.value) + ", not a number");
}

}  // namespace

Option Option::flag(std::string name, bool initial, std::string help) {
    return {Kind::flag, std::move(name), initial ? "on" : "off", std::move(help), {"on", "off"}};
}

Option Option::number(std::string name, double initial, double least, double most,
                      std::string help) {
    return {Kind::number, std::move(name), to_text(initial), std::move(help), {}, least, most};
}

Option Option::integer(std::string name, int initial, int least, int most, std::string help) {
    Option option = number(std::move(name), initial, least, most, std::move(help));
    option.kind = Kind::integer;
    return option;
}

Option Option::choice(std::string name, std::vector<std::string> choices, std::string help) {
    if (choices.empty()) throw Error("option " + name + " has no choices");
    return {Kind::choice, std::move(name), choices.front(), std::move(help), std::move(choices)};
}

Option Option::text(std::string name, std::string initial, std::string help) {
    return {Kind::text, std::move(name), std::move(initial), std::move(help)};
}

std::string Option::accepted() const {
    if (kind == Kind::text) return "any text";
    if (!choices.empty()) return one_of(choices);
    return std::string{kind == Kind::integer ? "a whole number" : "a number"} + " from " +
           to_text(least) + " to " + to_text(most);
}

Options::Options(std::vector<Option> options) : options_(std::move(options)) {}

bool Options::flag(std::string_view name) const { return text(name) == "on"; }

float Options::number(std::string_view name) const {
    return static_cast<float>(number_in(options_[position(name)]));
}

int Options::integer(std::string_view name) const {
    return static_cast<int>(number_in(options_[position(name)]));
}

const std::string& Options::text(std::string_view name) const {
    return options_[position(name)].value;
}

int Options::index(std::string_view name) const {
    const Option& option = options_[position(name)];
    return static_cast<int>(std::ranges::find(option.choices, option.value) -
                            option.choices.begin());
}

void Options::set(std::string_view name, std::string_view value) {
    Option& option = options_[position(name)];
    if (option.kind == Option::Kind::flag) value = flag_spelling(value);
    if (!option_accepts(option, value)) {
        throw Error("option " + option.name + " is " + message_quoted(value) + "; it must be " +
                    option.accepted());
    }
    option.value = value;
}

void Options::assign(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        throw Error("the setting " + message_quoted(assignment) +
                    " must have the form OPTION=VALUE");
    }
    set(assignment.substr(0, equals), assignment.substr(equals + 1));
}

void Options::cycle(std::string_view name) {
    Option& option = options_[position(name)];
    if (option.choices.empty()) throw Error("option " + option.name + " has no list of values");
    option.value = option.choices[(index(name) + 1) % option.choices.size()];
}

std::size_t Options::position(std::string_view name) const {
    for (std::size_t index = 0; index < options_.size(); ++index) {
        if (options_[index].name == name) return index;
    }
    std::vector<std::string> names;
    names.reserve(options_.size());
    for (const Option& option : options_) names.push_back(option.name);
    throw Error("there is no option " + message_quoted(name) +
                (names.empty() ? "; there are none" : "; choose " + one_of(names)));
}

}  // namespace rastrum::window
