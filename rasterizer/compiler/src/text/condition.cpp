#include "text/condition.hpp"

#include <charconv>

#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

/// 0 for what is no binary operator.
int precedence(const Token& token) {
    if (token.is_one_of({"*", "/", "%"})) return 10;
    if (token.is_one_of({"+", "-"})) return 9;
    if (token.is_one_of({"<<", ">>"})) return 8;
    if (token.is_one_of({"<", ">", "<=", ">="})) return 7;
    if (token.is_one_of({"==", "!="})) return 6;
    int level = 5;
    for (const char* text : {"&", "^", "|", "&&", "||"}) {
        if (token == text) break;
        --level;
    }
    return level;
}

/// On 32-bit values held in 64 bits, so that nothing overflows.
std::int64_t combine(const Token& operation, std::int64_t a, std::int64_t b) {
    if (operation == "*") return a * b;
    if (operation == "/") return a / b;
    if (operation == "%") return a % b;
    if (operation == "+") return a + b;
    if (operation == "-") return a - b;
    if (operation == "<<") return a << (b & 31);
    if (operation == ">>") return a >> (b & 31);
    if (operation == "<") return a < b;
    if (operation == ">") return a > b;
    if (operation == "<=") return a <= b;
    if (operation == ">=") return a >= b;
    if (operation == "==") return a == b;
    if (operation == "!=") return a != b;
    if (operation == "&") return a & b;
    if (operation == "^") return a ^ b;
    if (operation == "|") return a | b;
    return operation == "&&" ? a != 0 && b != 0 : a != 0 || b != 0;
}

struct ExpressionReader {
    TokenSpan& rest;
    Place place;
    bool strict;

    const Token& take() {
        if (rest.empty()) throw Fault{place, "the directive's expression is incomplete"};
        const Token& token = rest.front();
        rest = rest.subspan(1);
        return token;
    }

    [[nodiscard]] std::int32_t integer(std::string_view text) const {
        std::string_view digits = text;
        if (digits.ends_with('u') || digits.ends_with('U')) digits.remove_suffix(1);
        const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
        const int base = hexadecimal ? 16 : digits.starts_with('0') ? 8 : 10;
        if (hexadecimal) digits.remove_prefix(2);
        std::uint32_t value = 0;
        const char* const end = digits.data() + digits.size();
        const auto result = std::from_chars(digits.data(), end, value, base);
        if (result.ec != std::errc{} || result.ptr != end) {
            throw Fault{place, "the directive needs an integer, not '" + std::string(text) + "'"};
        }
        return static_cast<std::int32_t>(value);
    }

    /// What does not `matter`, after && or || has its answer, is only read.
    std::int32_t operand(bool matters, int depth) {
        nesting_limit.check(depth, place);
        const Token& token = take();
        if (token == "(") {
            const std::int32_t inner = expression(1, matters, depth + 1);
            if (take() != ")") throw Fault{place, "the directive's expression lacks a ')'"};
            return inner;
        }
        if (token.is_one_of({"+", "-", "~", "!"})) {
            const std::int64_t x = operand(matters, depth + 1);
            if (token == "!") return x == 0 ? 1 : 0;
            return static_cast<std::int32_t>(token == "+" ? x : token == "-" ? -x : ~x);
        }
        if (!token.is_word()) return integer(token.text);
        if (strict && matters) throw Fault{place, "'" + std::string(token.text) + "' is no macro"};
        return 0;
    }

    std::int32_t expression(int lowest, bool matters, int depth) {
        std::int32_t left = operand(matters, depth);
        while (!rest.empty() && precedence(rest.front()) >= lowest) {
            const Token& operation = take();
            const bool decided = operation == (left == 0 ? "&&" : "||");
            std::int32_t right = expression(precedence(operation) + 1, matters && !decided, depth);
            if (right == 0 && operation.is_one_of({"/", "%"})) {
                if (matters) throw Fault{place, "the directive divides by zero"};
                right = 1;
            }
            left = static_cast<std::int32_t>(combine(operation, left, right));
        }
        return left;
    }
};

}  // namespace

std::int32_t take_expression(TokenSpan& tokens, Place place, bool strict) {
    return ExpressionReader{tokens, place, strict}.expression(1, true, 0);
}

}  // namespace rastrum::compiler
