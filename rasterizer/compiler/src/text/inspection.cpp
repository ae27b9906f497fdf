#include "text/inspection.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <unordered_set>

#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

bool is_precision(const Token& token) { return token.is_one_of({"lowp", "mediump", "highp"}); }

/// The depth of an expression's tree is at most the number of its operators.
void check_expressions(TokenSpan tokens) {
    struct Level {
        bool is_call;
        std::size_t outer_operators;
        std::size_t branches = 0;
    };
    std::vector<Level> open{{false, 0}};
    std::size_t operators = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (token.opens()) {
            const bool after_name = at > 0 && (tokens[at - 1].is_word() || tokens[at - 1] == "]") &&
                                    !tokens[at - 1].is_one_of({"if", "for", "while", "return"});
            open.push_back({token == "(" && after_name, operators});
            nesting_limit.check(open.size(), token.place);
        } else if (token.closes() && open.size() > 1) {
            operators = open.back().outer_operators + 1;
            open.pop_back();
            if (token == "}") operators = open.back().outer_operators;
        } else if (token == ";" || (token == "," && open.back().is_call)) {
            operators = open.back().outer_operators;
        } else if (token.kind == Token::Kind::other || token.is_one_of({"if", "for", "while"})) {
            ++operators;
        }
        Level& level = open.back();
        if (token == "if") {
            level.branches = at > 0 && tokens[at - 1] == "else" ? level.branches + 1 : 0;
        }
        operator_limit.check(operators, token.place);
        chain_limit.check(level.branches, token.place);
    }
}

/// For "[12]"; 1 for anything else.
std::size_t literal_length(TokenSpan tokens, std::size_t at) {
    if (tokens[at] != "[" || at + 2 >= tokens.size() || tokens[at + 2] != "]") return 1;
    const std::string_view digits = tokens[at + 1].text;
    std::uint32_t length = 1;
    std::from_chars(digits.data(), digits.data() + digits.size(), length);
    return std::max(length, 1U);
}

/// glslang searches its lists of constants from the start, and compares arrays element by element.
void check_vocabulary(TokenSpan tokens) {
    std::unordered_set<std::string_view> seen;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].kind != Token::Kind::other) seen.insert(tokens[at].text);
        vocabulary_limit.check(seen.size(), tokens[at].place);
        variable_limit.check(literal_length(tokens, at), tokens[at].place);
    }
}

/// Structs of structs can double in size with each line.
void check_structs(TokenSpan tokens) {
    struct Extent {
        std::size_t members = 1;
        std::size_t depth = 0;
    };
    std::map<std::string_view, Extent> structs;
    for (std::size_t at = 0; at + 2 < tokens.size(); ++at) {
        if (tokens[at] != "struct" || tokens[at + 2] != "{") continue;
        Extent whole{0, 0};
        Extent member;
        for (std::size_t k = at + 3, end = closing_bracket(tokens, at + 2); k < end; ++k) {
            if (const auto found = structs.find(tokens[k].text); found != structs.end()) {
                member = found->second;
            }
            whole.members += member.members * (literal_length(tokens, k) - 1);
            if (tokens[k].is_one_of({",", ";"})) whole.members += member.members;
            whole.depth = std::max(whole.depth, member.depth + 1);
            if (tokens[k] == ";") member = {};
        }
        variable_limit.check(whole.members, tokens[at].place);
        nesting_limit.check(whole.depth, tokens[at].place);
        structs[tokens[at + 1].text] = whole;
    }
}

/// Further qualifiers may stand between `uniform` and a block's name.
bool leads_to_block(TokenSpan rest) {
    const auto found = std::find_if(rest.begin(), rest.end(), [](const Token& token) {
        return token.is_one_of({"{", ";", "struct", "uniform"});
    });
    return found != rest.end() && *found == "{";
}

/// Reads the declarations outside functions, in text that is known to be valid.
class PrecisionReader {
public:
    PrecisionReader(TokenSpan tokens, Stage stage) : tokens_(tokens) {
        types_ = {{"float", "highp"},
                  {"int", stage == Stage::vertex ? "highp" : "mediump"},
                  {"sampler2D", "lowp"},
                  {"samplerCube", "lowp"}};
    }

    std::map<std::string_view, std::string> read() {
        std::map<std::string_view, std::string> uniforms;
        while (at_ < tokens_.size()) {
            const Token& token = tokens_[at_];
            if (token == "precision") {
                types_[tokens_[at_ + 2].text] = tokens_[at_ + 1].text;
                at_ += 3;
            } else if (token == "uniform" && tokens_[at_ + 1] != ";") {
                ++at_;
                const std::string precision = take_type();
                for (const std::string_view name : take_names()) uniforms[name] = precision;
            } else if (token == "struct") {
                take_type();
            } else if (token == "(" && at_ >= 2 && tokens_[at_ - 1].is_word() &&
                       tokens_[at_ - 2].is_word()) {
                take_parameters();
            } else {
                at_ = (token.opens() ? closing_bracket(tokens_, at_) : at_) + 1;
            }
        }
        return uniforms;
    }

    /// The first function that was declared again with another precision for its result.
    std::optional<Token> redeclared;

private:
    void take_parameters() {
        const Token& name = tokens_[at_ - 1];
        const bool is_stated = at_ >= 3 && is_precision(tokens_[at_ - 3]);
        const std::string precision = is_stated ? std::string(tokens_[at_ - 3].text)
                                                : types_[family_of(tokens_[at_ - 2].text)];
        std::string signature(name.text);
        bool awaits_type = true;
        for (const std::size_t end = closing_bracket(tokens_, at_); ++at_ < end;) {
            const Token& token = tokens_[at_];
            if (is_precision(token) || token.is_one_of({"const", "in", "out", "inout", "void"})) {
                continue;
            }
            if (awaits_type || tokens_[at_ - 1] == "[") signature.append(" ").append(token.text);
            awaits_type = token == ",";
        }
        const std::string& first = results_.emplace(signature, precision).first->second;
        if (first != precision && !redeclared) redeclared = name;
    }

    std::string take_type() {
        const Token& first = tokens_[at_++];
        if (is_precision(first)) {
            take_type();
            return std::string(first.text);
        }
        if (first != "struct") return types_[family_of(first.text)];

        const std::string_view name = tokens_[at_] == "{" ? "" : tokens_[at_++].text;
        std::string members;
        for (++at_; tokens_[at_] != "}";) {
            const std::string precision = take_type();
            for (std::size_t k = take_names().size(); k > 0; --k) members += precision + " ";
        }
        ++at_;
        return types_[name] = members;
    }

    std::vector<std::string_view> take_names() {
        std::vector<std::string_view> names;
        for (; tokens_[at_] != ";"; ++at_) {
            if (tokens_[at_].opens()) at_ = closing_bracket(tokens_, at_);
            if (tokens_[at_].is_word()) names.push_back(tokens_[at_].text);
        }
        ++at_;
        return names;
    }

    /// The type whose default precision applies.
    [[nodiscard]] std::string_view family_of(std::string_view type) const {
        if (types_.contains(type)) return type;
        if (type.starts_with("vec") || type.starts_with("mat")) return "float";
        return type == "uint" || type.starts_with("ivec") || type.starts_with("uvec") ? "int"
                                                                                      : type;
    }

    TokenSpan tokens_;
    std::size_t at_ = 0;
    std::map<std::string_view, std::string> types_;
    std::map<std::string, std::string> results_;  ///< the precision of each function
};

}  // namespace

bool mentions(TokenSpan tokens, std::string_view word) {
    return std::find(tokens.begin(), tokens.end(), word) != tokens.end();
}

void check_size(TokenSpan tokens) {
    check_expressions(tokens);
    check_vocabulary(tokens);
    check_structs(tokens);
}

void check_supported(const Preprocessed& text) {
    if (text.version < 300) return;
    const Tokens& tokens = text.tokens;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        const auto refuse = [&](const std::string& what) {
            throw Fault{token.place, what + " are not supported"};
        };
        // A default precision for such a type does no harm.
        if (at >= 2 && tokens[at - 2] == "precision") continue;
        const std::string type = " (" + std::string(token.text.substr(0, 32)) + ")";
        if (token == "sampler3D") refuse("3D textures" + type);
        if (token == "samplerCubeShadow") refuse("depth cube maps" + type);
        if (token.is_one_of({"sampler2DArray", "sampler2DArrayShadow"})) {
            refuse("array textures" + type);
        }
        if (token.is_one_of({"isampler2D", "isampler3D", "isamplerCube", "isampler2DArray",
                             "usampler2D", "usampler3D", "usamplerCube", "usampler2DArray"})) {
            refuse("integer textures" + type);
        }
        if (token == "uniform" && leads_to_block(TokenSpan(tokens).subspan(at + 1))) {
            refuse("uniform blocks");
        }
    }
}

int frag_data_count(TokenSpan tokens, int all) {
    int count = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at] != "gl_FragData") continue;
        const bool by_digit = at + 3 < tokens.size() && tokens[at + 2].text.size() == 1 &&
                              tokens[at + 2].kind == Token::Kind::number && tokens[at + 3] == "]";
        count = std::max(count, by_digit ? tokens[at + 2].text[0] - '0' + 1 : all);
    }
    return std::min(count, all);
}

void check_return_precisions(TokenSpan tokens, Stage stage) {
    PrecisionReader reader(tokens, stage);
    reader.read();
    if (!reader.redeclared) return;
    throw Fault{reader.redeclared->place, "the result of '" + std::string(reader.redeclared->text) +
                                              "' was declared with another precision"};
}

std::map<std::string_view, std::string> uniform_precisions(TokenSpan tokens, Stage stage) {
    return PrecisionReader(tokens, stage).read();
}

}  // namespace rastrum::compiler
