#include "json/json_field.hpp"

#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <limits>
#include <nlohmann/json.hpp>
#include <optional>
#include <rastrum/error.hpp>

namespace rastrum::models {
namespace {

void check_json_limit(std::size_t count, std::size_t limit, const char* what) {
    if (count > limit) throw Error("past the limit of " + std::to_string(limit) + " " + what);
}

/// The parser's message without its code, and without the input that it quotes, at any length.
std::string parser_complaint(std::string_view message) {
    message.remove_prefix(message.find("] ") + 2);
    return printable(message.substr(0, message.find("; last read")));
}

std::optional<float> as_float(const nlohmann::json& value) {
    if (!value.is_number()) return std::nullopt;
    const auto number = value.get<double>();
    if (std::abs(number) > std::numeric_limits<float>::max()) return std::nullopt;
    return static_cast<float>(number);
}

std::optional<int> as_int(const nlohmann::json& value) {
    if (!value.is_number()) return std::nullopt;
    const auto number = value.get<double>();
    if (number != std::floor(number) || std::abs(number) > std::numeric_limits<int>::max()) {
        return std::nullopt;
    }
    return static_cast<int>(number);
}

}  // namespace

JsonDocument::JsonDocument(std::string_view text, Limits limits, Comments comments) {
    const auto count = [&](char mark) { return std::count(text.begin(), text.end(), mark); };
    check_json_limit(count(','), limits.values, "values");
    check_json_nesting(text);
    check_json_limit(count('[') + count('{'), limits.containers, "arrays and objects");
    try {
        root_ = std::make_shared<const nlohmann::json>(
            nlohmann::json::parse(text, nullptr, true, comments == Comments::skipped));
    } catch (const nlohmann::json::exception& error) {
        throw Error("invalid JSON: " + parser_complaint(error.what()));
    }
}

JsonField::operator bool() const {
    const bool holds_an_empty_array = value_->is_array() && value_->size() == 1 &&
                                      value_->front().is_array() && value_->front().empty();
    return !value_->empty() && !holds_an_empty_array;
}

JsonField::Kind JsonField::kind() const {
    if (value_->is_boolean()) return Kind::boolean;
    if (value_->is_number()) return Kind::number;
    if (value_->is_string()) return Kind::text;
    if (value_->is_array()) return Kind::array;
    return value_->is_object() ? Kind::object : Kind::missing;
}

JsonField JsonField::member(const std::string& key) const {
    static const nlohmann::json missing;
    if (*this && !value_->is_object()) fail_type("an object");
    const auto found = value_->find(key);
    return {found == value_->end() ? missing : *found, path_.empty() ? key : path_ + "." + key};
}

std::vector<std::string> JsonField::keys() const {
    std::vector<std::string> all;
    if (!*this) return all;
    if (!value_->is_object()) fail_type("an object");
    for (const auto& [key, value] : value_->get_ref<const nlohmann::json::object_t&>()) {
        if (!value.is_null()) all.push_back(key);
    }
    return all;
}

std::size_t JsonField::size() const {
    if (!*this) return 0;
    if (!value_->is_array()) fail_type("an array");
    return value_->size();
}

JsonField JsonField::element(std::size_t index) const {
    if (index >= size()) fail("has no element " + std::to_string(index));
    return {(*value_)[index], path_ + "[" + std::to_string(index) + "]"};
}

std::vector<JsonField> JsonField::elements() const {
    std::vector<JsonField> all;
    all.reserve(size());
    while (all.size() < size()) all.push_back(element(all.size()));
    return all;
}

float JsonField::number() const {
    if (const auto number = as_float(*value_)) return *number;
    fail_type(value_->is_number() ? "within the range of a 32-bit float" : "a number");
}

double JsonField::precise_number() const {
    if (!value_->is_number()) fail_type("a number");
    return value_->get<double>();
}

int JsonField::integer() const {
    if (const auto integer = as_int(*value_)) return *integer;
    fail_type("a 32-bit whole number");
}

std::size_t JsonField::natural() const {
    constexpr double most = 1e15;
    const double number = value_->is_number() ? value_->get<double>() : -1;
    if (number < 0 || number > most || number != std::floor(number)) {
        fail_type("a whole number from 0 to 1e15");
    }
    return static_cast<std::size_t>(number);
}

bool JsonField::boolean_or(bool absent) const {
    if (!*this) return absent;
    if (!value_->is_boolean()) fail_type("true or false");
    return value_->get<bool>();
}

const std::string& JsonField::text() const {
    static const std::string none;
    if (!*this) return none;
    if (!value_->is_string()) fail_type("a string");
    return value_->get_ref<const std::string&>();
}

float JsonField::number_at(std::size_t index) const {
    const auto number = index < size() ? as_float((*value_)[index]) : std::nullopt;
    return number ? *number : element(index).number();
}

int JsonField::integer_at(std::size_t index) const {
    const auto integer = index < size() ? as_int((*value_)[index]) : std::nullopt;
    return integer ? *integer : element(index).integer();
}

void JsonField::fail(const std::string& problem) const {
    throw Error((path_.empty() ? "the document" : printable(path_)) + " " + problem);
}

void JsonField::fail_type(const std::string& expected) const {
    const auto found = [&]() -> std::string {
        if (value_->is_null()) return "missing";
        if (value_->is_string()) return "a string";
        if (value_->is_array()) return "an array";
        if (value_->is_object()) return "an object";
        return value_->dump();
    };
    fail("is " + found() + ", but must be " + expected);
}

}  // namespace rastrum::models
