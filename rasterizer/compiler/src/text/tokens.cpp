#include "text/tokens.hpp"

#include <algorithm>
#include <internal/escape.hpp>

#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\v' || c == '\f'; }

std::size_t line_break_length(std::string_view text) {
    if (text.starts_with("\r\n")) return 2;
    return text.starts_with('\n') || text.starts_with('\r') ? 1 : 0;
}

/// Lines end in '\n'. One that ends in a backslash is joined to the next, and its break is put off
/// until that one ends, so that later lines keep their numbers.
std::string with_lines_joined(std::string_view text) {
    std::string joined;
    joined.reserve(text.size());
    std::size_t put_off = 0;
    while (!text.empty()) {
        const std::size_t backslash = text.front() == '\\' ? 1 : 0;
        const std::size_t line_break = line_break_length(text.substr(backslash));
        if (line_break == 0) {
            joined += text.front();
        } else if (backslash == 1) {
            ++put_off;
        } else {
            joined.append(1 + put_off, '\n');
            put_off = 0;
        }
        text.remove_prefix(line_break == 0 ? 1 : backslash + line_break);
    }
    return joined;
}

/// Generous, as in C: glslang judges whether it is a valid number.
std::size_t number_length(std::string_view text) {
    const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
    std::size_t length = 1;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        const bool after_e = !hexadecimal && (text[length - 1] == 'e' || text[length - 1] == 'E');
        if (!is_digit(c) && !is_letter(c) && c != '.' && !(after_e && (c == '+' || c == '-'))) {
            break;
        }
    }
    return length;
}

std::size_t operator_length(std::string_view text) {
    if (text.starts_with("<<=") || text.starts_with(">>=")) return 3;
    if (text.size() < 2) return 1;
    const auto starts_with_any = [&](std::string_view set) {
        return set.find(text[0]) != set.npos;
    };
    if (text[1] == text[0] && starts_with_any("+-<>&|^#")) return 2;
    return text[1] == '=' && starts_with_any("+-*/%<>=!&|^") ? 2 : 1;
}

Token first_token(std::string_view text) {
    if (is_letter(text[0])) {
        std::size_t length = 1;
        while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) {
            ++length;
        }
        return {.text = text.substr(0, length), .kind = Token::Kind::word};
    }
    if (is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]))) {
        return {.text = text.substr(0, number_length(text)), .kind = Token::Kind::number};
    }
    if (text[0] == '"') {  // the name in an #include
        const std::size_t end = text.find_first_of("\"\n", 1);
        if (end != text.npos && text[end] == '"') return {text.substr(0, end + 1)};
    }
    return {text.substr(0, operator_length(text))};
}

std::string shortened(const std::string& text, std::size_t longest) {
    return text.size() > longest ? text.substr(0, longest) + "..." : text;
}

/// Control characters are spelled out.
std::string one_line(const std::string& message) {
    const std::string quoted = message_quoted(message);
    return quoted.substr(1, quoted.size() - 2);
}

}  // namespace

bool Token::is_one_of(std::initializer_list<std::string_view> choices) const {
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

std::string_view Texts::line_at(Place place) const {
    std::string_view text = sources[place.file].text;
    const auto line_length = [&] { return std::min(text.find_first_of("\r\n"), text.size()); };
    for (int line = 1; line < place.line; ++line) {
        text.remove_prefix(line_length());
        text.remove_prefix(line_break_length(text));
    }
    return text.substr(0, line_length());
}

std::string Texts::describe(const Fault& fault) const {
    constexpr std::size_t longest_quote = 160, longest_reason = 400;
    constexpr int most_zero_bytes = 8;
    const auto& [file, text] = sources[fault.place.file];
    const std::string reason = shortened(fault.reason, longest_reason);
    if (fault.place.line == 0) return one_line(file + ": " + reason);
    if (std::ranges::count(text, '\0') > most_zero_bytes) {
        return one_line(file + ": it holds binary data, not text");
    }

    std::string line(line_at(fault.place));
    std::replace_if(line.begin(), line.end(), is_blank, ' ');
    line.erase(0, line.find_first_not_of(' '));
    line.erase(line.find_last_not_of(' ') + 1);
    return one_line(file + ":" + std::to_string(fault.place.line) + ": " + reason +
                    (line.empty() ? "" : ", in `" + shortened(line, longest_quote) + "`"));
}

Tokens split_into_tokens(std::string_view text, Place start, Texts& texts) {
    text = texts.keep(with_lines_joined(text));
    Tokens tokens;
    Place place = start;
    bool starts_line = true;
    bool follows_space = false;
    while (!text.empty()) {
        std::size_t length = 1;
        if (text.starts_with("//")) {
            length = std::min(text.find('\n'), text.size());
        } else if (text.starts_with("/*")) {
            const std::size_t end = text.find("*/", 2);
            if (end == text.npos) throw Fault{place, "the comment never ends"};
            length = end + 2;
            place.line += static_cast<int>(std::count(text.begin(), text.begin() + end, '\n'));
        } else if (text[0] == '\n') {
            ++place.line;
            starts_line = true;
        } else if (!is_blank(text[0])) {
            const Token token = first_token(text);
            tokens.push_back({token.text, place, token.kind, starts_line, follows_space});
            token_limit.check(tokens.size(), place);
            text.remove_prefix(token.text.size());
            starts_line = follows_space = false;
            continue;
        }
        text.remove_prefix(length);
        follows_space = true;
    }
    return tokens;
}

std::size_t closing_bracket(TokenSpan tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t at = open; at < tokens.size(); ++at) {
        if (tokens[at].opens()) ++depth;
        if (tokens[at].closes() && --depth == 0) return at;
    }
    return tokens.size() - 1;
}

std::size_t find_at_this_level(TokenSpan tokens, std::size_t at, std::string_view wanted) {
    for (; at + 1 < tokens.size() && tokens[at] != wanted && !tokens[at].closes(); ++at) {
        if (tokens[at].opens()) at = closing_bracket(tokens, at);
    }
    return std::min(at, tokens.size() - 1);
}

}  // namespace rastrum::compiler
