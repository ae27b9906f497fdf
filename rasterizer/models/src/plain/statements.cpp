#include "plain/statements.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <internal/encodings.hpp>
#include <internal/from_text.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

namespace rastrum::models {
namespace {

bool is_blank(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}
bool is_digit(char character) { return character >= '0' && character <= '9'; }

/// Where a comment starts after a name: at a '#' that follows a blank and precedes no digit.
std::size_t comment_after_name(std::string_view line) {
    for (std::size_t at = line.find('#'); at != std::string_view::npos;
         at = line.find('#', at + 1)) {
        const bool numbers_a_name = at + 1 < line.size() && is_digit(line[at + 1]);
        if ((at == 0 || is_blank(line[at - 1])) && !numbers_a_name) return at;
    }
    return line.size();
}

}  // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    return text;
}

float settled(float number) {
    constexpr std::size_t most_decimals = 15;
    const float size = std::abs(number);
    if ((size >= 1e-6f && size < 1) || size == 0 || !(size < 0x1p23f)) return number;

    std::array<char, 64> text{};
    char* const end = std::to_chars(text.begin(), text.end(), size, std::chars_format::fixed).ptr;
    const std::string_view digits{std::min(std::find(text.data(), end, '.') + 1, end), end};
    double fraction = 0;
    double scale = 1;
    for (const char digit : digits.substr(0, most_decimals)) {
        fraction = 10 * fraction + (digit - '0');
        scale *= 10;
    }
    return std::copysign(std::floor(size) + static_cast<float>(fraction / scale), number);
}

std::optional<double> parse_number(std::string_view word) {
    if (const std::optional<double> number = from_text<double>(word)) return number;
    // Microsoft's C library prints 1.#INF, 1.#QNAN and -1.#IND.
    if (word.find("1.#") <= 1) return std::numeric_limits<double>::quiet_NaN();
    const std::size_t comma = word.find(',');
    if (comma == std::string_view::npos || comma + 1 == word.size()) return std::nullopt;
    return from_text<double>(std::string(word).replace(comma, 1, "."));
}

std::optional<std::int64_t> parse_integer(std::string_view word) {
    return from_text<std::int64_t>(word);
}

bool Statements::has_text() {
    while (text_.empty() && file_ != nullptr && file_->left() > 0) text_ = file_->next_lines();
    return !text_.empty();
}

std::string_view Statements::take_line() {
    if (!has_text()) return {};
    const std::string_view line = text_.substr(0, text_.find('\n'));
    took_end_ = line.size() < text_.size();
    text_.remove_prefix(std::min(line.size() + 1, text_.size()));
    ++line_number_;
    return trimmed(line);
}

bool Statements::next_line() {
    const auto continues = [&](std::string_view line) {
        if (syntax_ != Syntax::wavefront || !line.ends_with('\\')) return false;
        // In Shift JIS and Big5, some letters have a backslash for their second byte.
        const bool ends_letter = line.size() > 1 && continues_character(line[line.size() - 2]);
        return !ends_letter && comment_after_name(line) == line.size();
    };
    while (has_text()) {
        line_ = take_line();
        // ZBrush hides its vertex colors in comments.
        if (syntax_ == Syntax::wavefront && line_.starts_with("#MRGB ")) line_.remove_prefix(1);
        if (syntax_ == Syntax::wavefront && line_.starts_with('#')) continue;
        if (continues(line_)) {
            joined_.clear();
            for (; continues(line_); line_ = take_line()) (joined_ += line_).back() = ' ';
            joined_ += line_;
            line_ = trimmed(joined_);
        }
        start_at(line_);
        if (next_word_.empty()) continue;
        is_open_ = !took_end_;
        return true;
    }
    start_at({});
    return false;
}

void Statements::start_at(std::string_view rest) {
    const char* first = rest.data();
    const char* const end = first + rest.size();
    while (first != end && is_blank(*first)) ++first;
    line_ = {first, end};

    // Microsoft's C library has numbers with a '#'.
    const auto starts_comment = [&](const char* at) {
        return *at == '#' && syntax_ == Syntax::wavefront && line_.substr(0, 4).find("1.#") > 1;
    };
    const char* last = first;
    while (last != end && (*last > '#' || (!is_blank(*last) && !starts_comment(last)))) ++last;
    next_word_ = {first, last};
}

std::string_view Statements::word() {
    const std::string_view word = next_word_;
    start_at(line_.substr(word.size()));
    return word;
}

std::string Statements::keyword() { return lower_case(word()); }

double Statements::number() {
    const std::string_view text = word();
    if (text.empty()) fail("a number is missing");
    const std::optional<double> number = parse_number(text);
    if (!number) fail(cited(text) + " is not a number");
    return *number;
}

double Statements::finite_number() {
    const std::string_view text = peek();
    const double value = number();
    if (!std::isfinite(value)) fail(cited(text) + " is not a finite number");
    return value;
}

std::string_view Statements::name() {
    const bool has_comments = syntax_ == Syntax::wavefront && !line_.starts_with('#');
    std::string_view name =
        trimmed(has_comments ? line_.substr(0, comment_after_name(line_)) : line_);
    start_at({});
    if (name.size() >= 2 && name.front() == '"' && name.find('"', 1) == name.size() - 1) {
        name = name.substr(1, name.size() - 2);
    }
    return name;
}

std::string Statements::located(const std::string& cause) const {
    return "line " + std::to_string(line_number_) + ": " + cause;
}

void Statements::fail(const std::string& cause) const { throw Error(located(cause)); }

}  // namespace rastrum::models
