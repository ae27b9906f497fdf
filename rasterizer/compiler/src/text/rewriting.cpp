#include "text/rewriting.hpp"

#include <algorithm>
#include <map>

#include "text/inspection.hpp"

namespace rastrum::compiler {
namespace {

Tokens with_prefix(const std::string& prefix, TokenSpan tokens, Texts& texts) {
    Tokens all = split_into_tokens(prefix, {}, texts);
    all.insert(all.end(), tokens.begin(), tokens.end());
    return all;
}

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

void supply_omissions(Preprocessed& text, const Extensions& extensions, Texts& texts) {
    if (text.version == 100) {
        for (const Token& token : text.tokens) {
            if (extensions.standard_derivatives && token.is_one_of({"dFdx", "dFdy", "fwidth"})) {
                text.extensions.insert(extension::derivatives);
            }
            if (extensions.draw_buffers && token == "gl_FragData") {
                text.extensions.insert(extension::draw_buffers);
            }
            if (extensions.frag_depth && token == "gl_FragDepthEXT") {
                text.extensions.insert(extension::frag_depth);
            }
            if (extensions.shader_texture_lod && token.text.starts_with("texture") &&
                token.text.ends_with("EXT")) {
                text.extensions.insert(extension::texture_lod);
            }
        }
    }
    std::string defaults = "precision highp float; precision highp int;";
    if (text.version == 300) defaults += "precision highp sampler2DShadow;";
    text.tokens = with_prefix(defaults, text.tokens, texts);
}

Tokens with_frag_data_declared(TokenSpan tokens, int draw_buffers, Texts& texts) {
    Tokens result = with_prefix("mediump vec4 gl_FragData[" + std::to_string(draw_buffers) + "];",
                                tokens, texts);
    for (Token& token : result) {
        if (token == "gl_FragData") token.text = frag_data_stand_in;
    }
    return result;
}

Tokens with_indexed_outputs_swizzled(TokenSpan tokens) {
    // The type of each output, unless its name is also declared as something else.
    std::map<std::string_view, std::string_view> outputs{{"gl_FragColor", "vec4"}};
    for (std::size_t at = 3; at < tokens.size(); ++at) {
        const bool is_out = tokens[at - 3] == "out" || (at > 3 && tokens[at - 4] == "out");
        if (is_out && tokens[at] == ";" && tokens[at - 2].is_one_of({"vec2", "vec3", "vec4"})) {
            outputs[tokens[at - 1].text] = tokens[at - 2].text;
        }
    }
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
        const Token& before = tokens[at - 1];
        const auto found = outputs.find(tokens[at].text);
        if (found == outputs.end() || !before.is_word() ||
            before.is_one_of({"return", "else", "do"}))
            continue;
        if (before != found->second || tokens[at + 1] == "[") outputs.erase(found);
    }

    Tokens result;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (at > 1 && tokens[at] == "[" && tokens[at - 2] != "." &&
            outputs.contains(tokens[at - 1].text)) {
            const std::size_t size = outputs[tokens[at - 1].text].back() - '0';
            result.push_back({std::string_view(".xyzw").substr(0, 1 + size), tokens[at].place});
        }
        result.push_back(tokens[at]);
    }
    return result;
}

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

Tokens with_sizes_after_names(TokenSpan tokens) {
    Tokens result;
    TokenSpan size;  // of the declaration that is being read
    bool is_parameter = false;
    for (std::size_t at = 0, parentheses = 0; at < tokens.size(); ++at) {
        parentheses += tokens[at] == "(" ? 1 : tokens[at] == ")" ? -1 : 0;
        const std::size_t end = tokens[at] == "[" ? closing_bracket(tokens, at) + 1 : tokens.size();
        if (end + 1 < tokens.size() && tokens[end].is_word() &&
            tokens[end + 1].is_one_of({";", ",", ")"})) {
            size = tokens.subspan(at, end - at);
            is_parameter = parentheses > 0;
            at = end;
        }
        result.push_back(tokens[at]);
        if (tokens[at].is_word() && parentheses == (is_parameter ? 1 : 0)) {
            result.insert(result.end(), size.begin(), size.end());
        }
        if (is_parameter || (!tokens[at].is_word() && tokens[at] != ",")) size = {};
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
            if (comma <= at + 1 || !std::all_of(&tokens[at + 1], &tokens[comma], is_constant))
                break;
            at = comma;
        }
    }
    return result;
}

Tokens without_invariant_frag_data(TokenSpan tokens) {
    Tokens result;
    for (const Token& token : tokens) {
        const std::size_t size = result.size();
        if (token == ";" && size >= 2 && result[size - 2] == "invariant" &&
            result[size - 1] == "gl_FragData") {
            result.resize(size - 2);
        } else {
            result.push_back(token);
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

Listing write_out(int version, const std::set<std::string_view>& extensions, TokenSpan tokens) {
    Listing listing{version == 100 ? "#version 100" : "#version 300 es", {{}, {}}};
    for (const std::string_view name : extensions) {
        listing.text.append("\n#extension ").append(name).append(" : enable");
        listing.places.emplace_back();
    }
    for (const Token& token : tokens) {
        const bool new_line = &token == tokens.data() || token.place != listing.places.back();
        if (new_line) listing.places.push_back(token.place);
        listing.text.append(new_line ? "\n" : " ").append(token.text);
    }
    listing.text += '\n';
    return listing;
}

}  // namespace rastrum::compiler
