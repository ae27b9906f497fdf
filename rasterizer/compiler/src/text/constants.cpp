#include <algorithm>
#include <map>

#include "text/rewriting.hpp"

// The rewritings that concern constant expressions.
namespace rastrum::compiler {
namespace {

bool is_call(TokenSpan tokens, std::size_t at) {
    return tokens[at].is_word() && at + 1 < tokens.size() && tokens[at + 1] == "(";
}

/// Both ends are included.
struct TokenRange {
    std::size_t first;
    std::size_t last;
};

/// Not a parameter's qualifier.
bool starts_constant(TokenSpan tokens, std::size_t at) {
    if (tokens[at] != "const") return false;
    return at < 2 || !tokens[at - 1].is_one_of({"(", ","}) || tokens[at - 2] == "for";
}

/// Where the language may insist on a constant.
std::vector<TokenRange> constant_contexts(TokenSpan tokens) {
    std::vector<TokenRange> ranges;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at] == "[") ranges.push_back({at, closing_bracket(tokens, at)});
        if (tokens[at] == "case") {
            std::size_t colon = find_at_this_level(tokens, at, ":");
            for (std::size_t k = at; k < colon; ++k) {
                if (tokens[k].opens()) k = closing_bracket(tokens, k);
                if (tokens[k] == "?") colon = find_at_this_level(tokens, colon + 1, ":");
            }
            ranges.push_back({at, colon});
        }
        const std::string_view name = tokens[at].text;
        if (is_call(tokens, at) && name.starts_with("tex") && name.ends_with("Offset")) {
            const std::size_t sampler_end = find_at_this_level(tokens, at + 2, ",");
            ranges.push_back({find_at_this_level(tokens, sampler_end + 1, ","),
                              closing_bracket(tokens, at + 1)});
        }
    }
    return ranges;
}

/// Marks those contexts, and the declarations of the constants that they name, and so on. Scopes
/// are ignored, which can only mark too much.
std::vector<bool> must_stay_constant(TokenSpan tokens) {
    std::multimap<std::string_view, TokenRange> declarations;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (!starts_constant(tokens, at)) continue;
        const TokenRange range{at, find_at_this_level(tokens, at, ";")};
        for (std::size_t k = at; k < range.last; ++k) {
            if (tokens[k].opens()) k = closing_bracket(tokens, k);
            if (k < range.last && tokens[k].is_word() && tokens[k + 1].is_one_of({"=", "["})) {
                declarations.emplace(tokens[k].text, range);
            }
        }
    }

    std::vector<bool> stays(tokens.size());
    for (std::vector<TokenRange> pending = constant_contexts(tokens); !pending.empty();) {
        const TokenRange range = pending.back();
        pending.pop_back();
        if (stays[range.first] && stays[range.last]) continue;
        for (std::size_t at = range.first; at <= range.last; ++at) {
            stays[at] = true;
            if (!tokens[at].is_word() || (at > 0 && tokens[at - 1] == ".")) continue;
            const auto [first, end] = declarations.equal_range(tokens[at].text);
            for (auto each = first; each != end; ++each) pending.push_back(each->second);
            declarations.erase(first, end);
        }
    }
    return stays;
}

bool is_float_literal(const Token& token) {
    return token.kind == Token::Kind::number && token.text.find_first_of("xX") == token.text.npos &&
           token.text.find_first_of(".eE") != token.text.npos;
}

bool makes_floats(const Token& function) {
    return function.is_one_of({"float", "vec2", "vec3", "vec4", "mat2", "mat3", "mat4", "mat2x2",
                               "mat2x3", "mat2x4", "mat3x2", "mat3x3", "mat3x4", "mat4x2", "mat4x3",
                               "mat4x4"});
}

}  // namespace

Tokens with_constant_products_replaced(TokenSpan tokens) {
    Tokens result(tokens.begin(), tokens.end());
    for (std::size_t at = 1; at < tokens.size(); ++at) {
        const bool declares = tokens[at - 1].is_word() && tokens[at - 1] != "return";
        if (tokens[at] != "matrixCompMult" || !is_call(tokens, at)) continue;
        if (declares) return {tokens.begin(), tokens.end()};
        const std::size_t comma = find_at_this_level(tokens, at + 2, ",");
        if (tokens[comma] != ",") continue;
        result[at].text = "(";
        result[comma].text = ") - (";
        result[closing_bracket(tokens, at + 1)].text = "))";
    }
    return result;
}

Tokens with_constant_sequences_cut(TokenSpan tokens) {
    std::set<std::string_view> constants{"true", "false"};
    const auto is_constant = [&](const Token& token) {
        return !token.is_word() || constants.contains(token.text) || makes_floats(token);
    };
    Tokens result;
    int braces = 0;
    bool in_constant = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        result.push_back(token);
        braces += token == "{" ? 1 : token == "}" ? -1 : 0;
        in_constant = starts_constant(tokens, at) || (in_constant && token != ";");
        if (in_constant && token == "=") constants.insert(tokens[at - 1].text);

        const bool groups = token == "(" && at > 0 && !tokens[at - 1].is_word();
        if (!groups || !(braces == 0 || in_constant || tokens[at - 1] == "[")) continue;
        for (std::size_t comma = 0;
             tokens[comma = find_at_this_level(tokens, at + 1, ",")] == ",";) {
            if (comma <= at + 1 || !std::all_of(&tokens[at + 1], &tokens[comma], is_constant)) {
                break;
            }
            at = comma;
        }
    }
    return result;
}

Tokens with_constants_hidden(TokenSpan tokens) {
    const std::vector<bool> stays = must_stay_constant(tokens);
    std::vector<bool> ends_hidden(tokens.size());
    Tokens result;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (!stays[at] && starts_constant(tokens, at)) continue;
        const bool literal = is_float_literal(token);
        if (!stays[at] && (literal || (is_call(tokens, at) && makes_floats(token)))) {
            result.push_back({"(0,", token.place});
            ends_hidden[literal ? at : closing_bracket(tokens, at + 1)] = true;
        }
        result.push_back(token);
        if (ends_hidden[at]) result.push_back({")", token.place});
    }
    return result;
}

}  // namespace rastrum::compiler
