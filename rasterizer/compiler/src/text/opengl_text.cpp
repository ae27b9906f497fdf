#include "text/opengl_text.hpp"

#include <algorithm>

#include "text/rewriting.hpp"

namespace rastrum::compiler {
namespace {

/// Takes the initializers out of one declaration, with its ';', and adds them to `assignments`.
void split_declaration(TokenSpan declaration, Tokens& kept, Tokens& assignments) {
    std::size_t name = 0;
    for (std::size_t at = 0; at < declaration.size(); ++at) {
        if (declaration[at] == "=") {
            const std::size_t end = find_at_this_level(declaration, at, ",");
            assignments.push_back(declaration[name]);
            assignments.insert(assignments.end(), &declaration[at], &declaration[end]);
            assignments.push_back({";", declaration[end].place});
            at = end;
        }
        if (declaration[at].is_word()) name = at;
        const std::size_t last = declaration[at].opens() ? closing_bracket(declaration, at) : at;
        kept.insert(kept.end(), &declaration[at], &declaration[last] + 1);
        at = last;
    }
}

/// A function, or whatever runs to a ';'.
TokenSpan first_declaration(TokenSpan tokens) {
    std::size_t at = 0;
    for (; at + 1 < tokens.size() && tokens[at] != ";"; ++at) {
        const bool is_body = at > 0 && tokens[at] == "{" && tokens[at - 1] == ")";
        if (tokens[at].opens()) at = closing_bracket(tokens, at);
        if (is_body) break;
    }
    return tokens.first(at + 1);
}

bool has_unsized_array(TokenSpan tokens) {
    const TokenSpan head = tokens.first(find_at_this_level(tokens, 0, "="));
    return std::adjacent_find(head.begin(), head.end(), [](const Token& a, const Token& b) {
               return a == "[" && b == "]";
           }) != head.end();
}

/// As browsers do it: globals get their values in a new main, which then calls the shader's.
Tokens with_globals_assigned(TokenSpan rest) {
    Tokens kept;
    Tokens assignments;
    while (!rest.empty()) {
        const TokenSpan declaration = first_declaration(rest);
        rest = rest.subspan(declaration.size());
        if (declaration.back() == "}" || declaration[0] == "const" ||
            has_unsized_array(declaration)) {
            kept.insert(kept.end(), declaration.begin(), declaration.end());
        } else {
            split_declaration(declaration, kept, assignments);
        }
    }
    if (assignments.empty()) return kept;

    for (Token& token : kept) {
        if (token == "main") token.text = "_rastrum_main";
    }
    kept.push_back({"void main() {"});
    kept.insert(kept.end(), assignments.begin(), assignments.end());
    kept.push_back({"_rastrum_main(); }"});
    return kept;
}

/// Makes the shader read a global `copy` in place of a mediump input, with which llvmpipe would
/// compute in half floats.
void read_through_copy(Tokens& tokens, std::string_view input, std::string_view type,
                       std::string_view copy) {
    bool is_read = false;
    bool is_declaration = false;
    for (Token& token : tokens) {
        if (token.is_one_of({"invariant", ";"})) is_declaration = token == "invariant";
        if (token != input || is_declaration) continue;
        token.text = copy;
        is_read = true;
    }
    if (!is_read) return;
    const Token name{.text = copy, .kind = Token::Kind::word};
    tokens.insert(tokens.begin(), {{"highp"}, {type}, name, {"="}, {input}, {";"}});
}

}  // namespace

std::string text_for_opengl(const Preprocessed& text) {
    Tokens tokens = text.tokens;
    read_through_copy(tokens, "gl_FragCoord", "vec4", "_rastrum_FragCoord");
    read_through_copy(tokens, "gl_PointCoord", "vec2", "_rastrum_PointCoord");
    tokens = with_globals_assigned(tokens);
    for (Token& token : tokens) {
        if (token.is_one_of({"lowp", "mediump"})) token.text = "highp";
    }
    return write_out(text.version, text.extensions, tokens).text;
}

}  // namespace rastrum::compiler
