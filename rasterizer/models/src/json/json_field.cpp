#include "json/json_field.hpp"

#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <limits>
#include <optional>
#include <rastrum/error.hpp>
#include <rastrum/models/threejs.hpp>

namespace rastrum::models::threejs {
namespace {

void check_json_limit(std::size_t count, std::size_t limit, const char* what) {
    if (count > limit) throw Error("past the limit of " + std::to_string(limit) + " " + what);
}

/// The parser allocates for every value, so count their punctuation first, which takes no memory.
void check_json_limits(std::string_view text) {
    check_json_limit(text.size(), threejs_limits::file_bytes, "bytes");
    const auto count = [&](char mark) { return std::count(text.begin(), text.end(), mark); };
    check_json_limit(count(','), threejs_limits::values, "values");
    check_json_nesting(text);
    check_json_limit(count('[') + count('{'), threejs_limits::containers, "arrays and objects");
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

nlohmann::json parse_json(std::string_view text) {
    check_json_limits(text);
    try {
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::exception& error) {
        throw Error("invalid JSON: " + parser_complaint(error.what()));
    }
}

Field::operator bool() const {
    const bool holds_an_empty_array = value_->is_array() && value_->size() == 1 &&
                                      value_->front().is_array() && value_->front().empty();
    return !value_->empty() && !holds_an_empty_array;
}

Field Field::member(const std::string& key) const {
    static const nlohmann::json missing;
    if (*this && !value_->is_object()) fail_type("an object");
    const auto found = value_->find(key);
    return {found == value_->end() ? missing : *found, path_.empty() ? key : path_ + "." + key};
}

std::size_t Field::size() const {
    if (!*this) return 0;
    if (!value_->is_array()) fail_type("an array");
    return value_->size();
}

Field Field::element(std::size_t index) const {
    if (index >= size()) fail("has no element " + std::to_string(index));
    return {(*value_)[index], path_ + "[" + std::to_string(index) + "]"};
}

float Field::number() const {
    if (const auto number = as_float(*value_)) return *number;
    fail_type(value_->is_number() ? "within the range of a 32-bit float" : "a number");
}

int Field::integer() const {
    if (const auto integer = as_int(*value_)) return *integer;
    fail_type("a 32-bit whole number");
}

std::string Field::text() const {
    if (!*this) return {};
    if (!value_->is_string()) fail_type("a string");
    return value_->get<std::string>();
}

float Field::number_at(std::size_t index) const {
    const auto number = index < size() ? as_float((*value_)[index]) : std::nullopt;
    return number ? *number : element(index).number();
}

int Field::integer_at(std::size_t index) const {
    const auto integer = index < size() ? as_int((*value_)[index]) : std::nullopt;
    return integer ? *integer : element(index).integer();
}

void Field::fail(const std::string& problem) const {
    throw Error((path_.empty() ? "the document" : path_) + " " + problem);
}

void Field::fail_type(const std::string& expected) const {
    const auto found = [&]() -> std::string {
        if (value_->is_null()) return "missing";
        if (value_->is_string()) return "a string";
        if (value_->is_array()) return "an array";
        if (value_->is_object()) return "an object";
        return value_->dump();
    };
    fail("is " + found() + ", but must be " + expected);
}

}  // namespace rastrum::models::threejs
