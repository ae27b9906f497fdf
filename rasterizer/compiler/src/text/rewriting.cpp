#include "text/rewriting.hpp"

#include <algorithm>
#include <map>

#include "text/inspection.hpp"
#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

Tokens with_prefix(const std::string& prefix, TokenSpan tokens, Texts& texts) {
    Tokens all = split_into_tokens(prefix, {}, texts);
    all.insert(all.end(), tokens.begin(), tokens.end());
    return all;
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
            before.is_one_of({"return", "else", "do"})) {
            continue;
        }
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
            token_limit.check(result.size(), tokens[at].place);
        }
        if (is_parameter || (!tokens[at].is_word() && tokens[at] != ",")) size = {};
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

Listing write_out(int version, const std::set<std::string_view>& extensions, TokenSpan tokens) {
    Listing listing{version == 100 ? "#version 100" : "#version 300 es", {{}, {}}};
    for (const std::string_view name : extensions) {
        listing.text.append("\n#extension ").append(name).append(" : enable");
        listing.places.emplace_back();
    }
    for (const Token& token : tokens) {
        const bool new_line = &token == tokens.data() || token.place != listing.places.back();
        if (new_line) listing.places.push_back(token.place);
        if (token.text == "return") listing.lines_with_return.insert(listing.places.size() - 1);
        listing.text.append(new_line ? "\n" : " ").append(token.text);
    }
    listing.text += '\n';
    return listing;
}

}  // namespace rastrum::compiler
