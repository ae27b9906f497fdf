#include "text/macros.hpp"

#include <algorithm>

#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

std::string in_quotes(const Token& token) { return "'" + std::string(token.text) + "'"; }

void check_macro_name(const Token& name) {
    if (!name.is_word()) throw Fault{name.place, in_quotes(name) + " cannot name a macro"};
    if (name.text.starts_with("GL_") ||
        name.is_one_of({"__LINE__", "__FILE__", "__VERSION__", "defined"})) {
        throw Fault{name.place, "the macro name " + in_quotes(name) + " is reserved"};
    }
}

/// Takes "(a, b)" from the front of `rest`.
std::vector<std::string_view> take_parameters(TokenSpan& rest) {
    std::vector<std::string_view> names;
    std::size_t at = 1;
    bool closed = at < rest.size() && rest[at] == ")";
    for (; !closed; at += closed ? 1 : 2) {
        if (at + 1 >= rest.size() || !rest[at].is_word() || !rest[at + 1].is_one_of({",", ")"}) ||
            std::count(names.begin(), names.end(), rest[at].text) != 0) {
            throw Fault{rest[0].place, "a macro's parameters must be distinct names"};
        }
        names.push_back(rest[at].text);
        nesting_limit.check(names.size(), rest[0].place);
        closed = rest[at + 1] == ")";
    }
    rest = rest.subspan(at + 1);
    return names;
}

}  // namespace

/// The tokens still to be read. A macro does not expand while tokens of its own are among them.
class Macros::Pending {
public:
    explicit Pending(TokenSpan tokens) : reversed_(tokens.rbegin(), tokens.rend()) {}
    ~Pending() {
        for (const Expansion& each : open_) each.macro->expanding = false;
    }

    [[nodiscard]] bool empty() const { return reversed_.empty(); }
    [[nodiscard]] bool next_is(std::string_view text) const {
        return !empty() && reversed_.back() == text;
    }

    Token take() {
        for (; !open_.empty() && open_.back().below == reversed_.size(); open_.pop_back()) {
            open_.back().macro->expanding = false;
        }
        const Token token = reversed_.back();
        reversed_.pop_back();
        return token;
    }

    void put_back(Macro& macro, const Tokens& expansion) {
        macro.expanding = true;
        open_.push_back({&macro, reversed_.size()});
        reversed_.insert(reversed_.end(), expansion.rbegin(), expansion.rend());
    }

    std::vector<Tokens> take_arguments(const Token& name, std::size_t wanted) {
        std::vector<Tokens> arguments(1);
        take();
        for (int depth = 0; depth > 0 || !next_is(")");) {
            if (empty()) throw Fault{name.place, "the call of " + in_quotes(name) + " never ends"};
            const Token token = take();
            depth += (token == "(" ? 1 : 0) - (token == ")" ? 1 : 0);
            if (depth == 0 && token == ",") {
                arguments.emplace_back();
            } else {
                arguments.back().push_back(token);
            }
        }
        take();
        if (wanted == 0 && arguments.size() == 1 && arguments[0].empty()) arguments.clear();
        if (arguments.size() != wanted) {
            throw Fault{name.place, "the macro " + in_quotes(name) + " takes " +
                                        std::to_string(wanted) + " arguments, not " +
                                        std::to_string(arguments.size())};
        }
        return arguments;
    }

private:
    struct Expansion {
        Macro* macro;
        std::size_t below;  ///< how many tokens follow its own
    };
    Tokens reversed_;
    std::vector<Expansion> open_;
};

void Macros::predefine(std::string_view name, int value) {
    macros_[name] = {.body = {number(value, {})}};
}

void Macros::define(TokenSpan line) {
    const Token& name = line.front();
    check_macro_name(name);
    TokenSpan rest = line.subspan(1);
    Macro macro{.takes_arguments = !rest.empty() && rest[0] == "(" && !rest[0].follows_space};
    if (macro.takes_arguments) macro.parameters = take_parameters(rest);
    macro.body.assign(rest.begin(), rest.end());
    if (!rest.empty()) macro.body[0].follows_space = true;

    const Macro& kept = macros_.try_emplace(name.text, macro).first->second;
    const auto alike = [](const Token& a, const Token& b) {
        return a.text == b.text && a.follows_space == b.follows_space;
    };
    if (kept.takes_arguments != macro.takes_arguments || kept.parameters != macro.parameters ||
        !std::equal(kept.body.begin(), kept.body.end(), macro.body.begin(), macro.body.end(),
                    alike)) {
        throw Fault{name.place, "the macro " + in_quotes(name) + " already has another meaning"};
    }
}

void Macros::undefine(const Token& name) {
    check_macro_name(name);
    macros_.erase(name.text);
}

bool Macros::is_defined(std::string_view name) const {
    return macros_.contains(name) || name == "__LINE__" || name == "__FILE__";
}

Tokens Macros::expand(TokenSpan tokens, Context context, int depth) {
    Tokens result;
    Pending pending(tokens);
    while (!pending.empty()) {
        Token token = pending.take();
        count(1, token.place);
        nesting_limit.check(depth, token.place);
        const auto found = token.is_word() ? macros_.find(token.text) : macros_.end();
        Macro* const macro = found == macros_.end() ? nullptr : &found->second;
        token.expanded |= macro != nullptr && macro->expanding;

        if (token == "__LINE__") {
            result.push_back(number(token.place.line + numbering.line_shift, token.place));
        } else if (token == "__FILE__") {
            result.push_back(number(numbering.file, token.place));
        } else if (token == "defined" && context == Context::condition) {
            result.push_back(answer_defined(token, pending));
        } else if (macro == nullptr || token.expanded ||
                   (macro->takes_arguments && !pending.next_is("("))) {
            result.push_back(token);
        } else {
            std::vector<Tokens> arguments;
            if (macro->takes_arguments) {
                arguments = pending.take_arguments(token, macro->parameters.size());
            }
            pending.put_back(*macro, substitute(*macro, token, arguments, context, depth));
        }
    }
    return result;
}

Token Macros::number(int value, Place place) {
    return {texts_.keep(std::to_string(value)), place, Token::Kind::number};
}

Token Macros::answer_defined(const Token& keyword, Pending& pending) {
    const bool bracketed = pending.next_is("(");
    if (bracketed) pending.take();
    const Token name = pending.empty() ? Token{} : pending.take();
    if (!name.is_word() || (bracketed && !pending.next_is(")"))) {
        throw Fault{keyword.place, "'defined' takes the name of a macro"};
    }
    if (bracketed) pending.take();
    return number(is_defined(name.text) ? 1 : 0, keyword.place);
}

Tokens Macros::substitute(const Macro& macro, const Token& name,
                          const std::vector<Tokens>& arguments, Context context, int depth) {
    Tokens result;
    bool left_is_empty = true;
    const Tokens& body = macro.body;
    for (std::size_t at = 0; at < body.size(); ++at) {
        if (body[at] == "##") continue;
        const bool joins_left = at > 0 && body[at - 1] == "##";
        const bool joins_right = at + 1 < body.size() && body[at + 1] == "##";

        Tokens piece{body[at]};
        piece[0].place = name.place;
        const auto& names = macro.parameters;
        if (const auto found = std::find(names.begin(), names.end(), body[at].text);
            found != names.end()) {
            const Tokens& argument = arguments[found - names.begin()];
            count(argument.size(), name.place);
            piece = joins_left || joins_right ? argument : expand(argument, context, depth + 1);
        }
        count(piece.size() + 1, name.place);

        if (joins_left && !left_is_empty && !piece.empty()) {
            piece[0] = paste(result.back(), piece[0]);
            result.pop_back();
        }
        left_is_empty = piece.empty() && (left_is_empty || !joins_left);
        result.insert(result.end(), piece.begin(), piece.end());
    }
    return result;
}

Token Macros::paste(const Token& left, const Token& right) {
    const std::string text = std::string(left.text) + std::string(right.text);
    count(text.size(), left.place);
    const Tokens joined = split_into_tokens(text, left.place, texts_);
    if (joined.size() != 1) throw Fault{left.place, "## makes '" + text + "', which is no token"};
    return joined[0];
}

void Macros::count(std::size_t tokens, Place place) {
    expansion_limit.check(handled_ += tokens, place);
}

}  // namespace rastrum::compiler
