#include "text/preprocessor.hpp"

#include <algorithm>
#include <utility>

#include "rastrum/error.hpp"
#include "text/condition.hpp"
#include "text/limits.hpp"
#include "text/macros.hpp"

namespace rastrum::compiler {
namespace {

std::string spelled(TokenSpan tokens) {
    std::string text;
    for (const Token& token : tokens) {
        if (token.follows_space && !text.empty()) text += ' ';
        text += token.text;
    }
    return text;
}

bool starts_directive(const Token& token) { return token.starts_line && token == "#"; }

/// Takes one directive, or all the code before the next.
TokenSpan take_part(TokenSpan& rest) {
    const bool directive = starts_directive(rest.front());
    const auto end = std::find_if(rest.begin() + 1, rest.end(), [&](const Token& token) {
        return directive ? token.starts_line : starts_directive(token);
    });
    const TokenSpan part(rest.begin(), end);
    rest = rest.subspan(part.size());
    return part;
}

class Preprocessor {
public:
    Preprocessor(const Options& options, Texts& texts)
        : options_(options), texts_(texts), macros_(texts) {}

    Preprocessed run(const Source& source) {
        const Tokens tokens = open(source);
        const TokenSpan rest = after_version(tokens);
        predefine();
        read(open({"(preamble)", options_.preamble}), 0);
        const std::size_t supplied = result_.tokens.size();
        read(rest, 0);
        if (result_.tokens.size() == supplied && !options_.strict) {
            throw Fault{{}, "it has no code"};
        }
        read(open({"(epilogue)", options_.epilogue}), 0);
        return std::move(result_);
    }

private:
    /// From an #if to its #endif.
    struct Conditional {
        Place place;
        bool reading;
        bool finished;  ///< no later branch is to be read
        bool had_else = false;
    };
    using Conditionals = std::vector<Conditional>;

    Tokens open(Source source) {
        if (!options_.strict && source.text.starts_with("\xEF\xBB\xBF")) source.text.erase(0, 3);
        const int file = static_cast<int>(texts_.sources.size());
        const std::string& text = texts_.sources.emplace_back(std::move(source)).text;
        text_limit.check(bytes_ += text.size(), {file, 0});
        return split_into_tokens(text, {file, 1}, texts_);
    }

    TokenSpan after_version(TokenSpan tokens) {
        result_.version = options_.default_version;
        if (tokens.size() < 2 || tokens[0] != "#" || tokens[1] != "version") return tokens;
        const TokenSpan line = take_part(tokens);
        const Place place = line[0].place;
        if (line.size() == 3 && line[2] == "100") {
            result_.version = 100;
        } else if (line.size() == 4 && line[2] == "300" && line[3] == "es" &&
                   options_.newest_version >= 300) {
            result_.version = 300;
            if (options_.strict && place.line != 1) {
                throw Fault{place, "#version must be on line 1"};
            }
        } else {
            throw Fault{place, options_.newest_version >= 300 ? "the version must be 100 or 300 es"
                                                              : "the version must be 100"};
        }
        return tokens;
    }

    void predefine() {
        if (result_.version == 100) {
            const Extensions& have = options_.extensions;
            if (have.standard_derivatives) offered_.insert(extension::derivatives);
            if (have.frag_depth) offered_.insert(extension::frag_depth);
            if (have.draw_buffers) offered_.insert(extension::draw_buffers);
            if (have.shader_texture_lod) offered_.insert(extension::texture_lod);
        }
        for (const std::string_view name : offered_) macros_.predefine(name, 1);
        macros_.predefine("GL_ES", 1);
        macros_.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
        macros_.predefine("__VERSION__", result_.version);
    }

    void read(TokenSpan rest, int depth) {
        const Macros::Numbering outer = std::exchange(macros_.numbering, {});
        Conditionals open;
        while (!rest.empty()) {
            const TokenSpan part = take_part(rest);
            const bool reading = open.empty() || open.back().reading;
            if (!starts_directive(part[0])) {
                if (reading) emit(part);
            } else if (part.size() > 1 && !branch(part[1], part.subspan(2), open) && reading) {
                obey(part[1], part.subspan(2), depth);
            }
        }
        if (!open.empty()) throw Fault{open.back().place, "this #if has no #endif"};
        macros_.numbering = outer;
    }

    void emit(TokenSpan code) {
        for (const Token& token : macros_.expand(code, Macros::Context::code)) {
            const char first = token.text[0];
            if (first < ' ' || first > '~' || std::string_view("#\"'\\$@`").find(first) != npos) {
                throw Fault{token.place, "the code has a character that is not part of GLSL"};
            }
            result_.tokens.push_back(token);
            token_limit.check(result_.tokens.size(), token.place);
            text_limit.check(emitted_bytes_ += token.text.size(), token.place);
        }
    }

    /// Returns whether the directive is one of those that choose what is read.
    bool branch(const Token& name, TokenSpan rest, Conditionals& open) {
        if (name.is_one_of({"if", "ifdef", "ifndef"})) {
            const bool skipped = !open.empty() && !open.back().reading;
            const bool taken = !skipped && holds(name, rest);
            open.push_back({name.place, taken, skipped || taken});
            return true;
        }
        if (!name.is_one_of({"elif", "else", "endif"})) return false;

        if (open.empty() || (open.back().had_else && name != "endif")) {
            throw Fault{name.place, "this #" + std::string(name.text) + " has no #if"};
        }
        if (name != "elif" && (open.size() == 1 || open[open.size() - 2].reading)) expect_end(rest);
        if (name == "endif") {
            open.pop_back();
            return true;
        }
        Conditional& current = open.back();
        current.had_else = name == "else";
        current.reading = !current.finished && (current.had_else || holds(name, rest));
        current.finished |= current.reading;
        return true;
    }

    bool holds(const Token& name, TokenSpan rest) {
        if (name.is_one_of({"ifdef", "ifndef"})) {
            return macros_.is_defined(only_name(name, rest).text) == (name == "ifdef");
        }
        const Tokens expanded = macros_.expand(rest, Macros::Context::condition);
        rest = expanded;
        const bool value = take_expression(rest, name.place, options_.strict) != 0;
        if (!rest.empty()) throw Fault{name.place, "unexpected '" + spelled(rest) + "'"};
        return value;
    }

    void obey(const Token& name, TokenSpan rest, int depth) {
        if (name == "define") {
            if (rest.empty()) throw Fault{name.place, "#define needs a name"};
            macros_.define(rest);
        } else if (name == "undef") {
            macros_.undefine(only_name(name, rest));
        } else if (name == "extension") {
            set_extension(name.place, rest);
        } else if (name == "line") {
            renumber(name.place, rest);
        } else if (name == "pragma") {
            result_.all_invariant |= spelled(rest) == "STDGL invariant(all)";
            if (spelled(rest) == "once") only_once_.insert(name.place.file);
        } else if (name == "include" && !options_.strict) {
            include(name.place, rest, depth);
        } else if (name == "error") {
            throw Fault{name.place, "#error " + spelled(rest)};
        } else if (name == "version") {
            throw Fault{name.place, "#version must come before everything else"};
        } else {
            throw Fault{name.place, "there is no directive #" + std::string(name.text)};
        }
    }

    void set_extension(Place place, TokenSpan rest) {
        if (rest.size() != 3 || !rest[0].is_word() || rest[1] != ":" ||
            !rest[2].is_one_of({"require", "enable", "warn", "disable"}) ||
            (rest[0] == "all" && rest[2].is_one_of({"require", "enable"}))) {
            throw Fault{place, "write #extension NAME : require, enable, warn or disable"};
        }
        if (options_.strict && !result_.tokens.empty()) {
            throw Fault{place, "#extension must come before all code"};
        }
        if (rest[2] == "require" && !offered_.contains(rest[0].text)) {
            throw Fault{place, "the extension " + std::string(rest[0].text) + " is not supported"};
        }
        for (const std::string_view name : offered_) {
            if (rest[0] != name && rest[0] != "all") continue;
            result_.extensions.insert(name);
            if (rest[2] == "disable") result_.extensions.erase(name);
        }
    }

    void renumber(Place place, TokenSpan rest) {
        constexpr int largest = 1'000'000'000;
        const Tokens expanded = macros_.expand(rest, Macros::Context::code);
        rest = expanded;
        const int line = std::clamp(take_expression(rest, place, true), 0, largest);
        macros_.numbering.line_shift = line - (place.line + 1);
        if (!rest.empty()) macros_.numbering.file = take_expression(rest, place, true);
        expect_end(rest);
    }

    void include(Place place, TokenSpan rest, int depth) {
        if (rest.size() == 2 && rest[1] == ";") rest = rest.first(1);
        if (rest.size() != 1 || rest[0].text.size() < 3 || rest[0].text[0] != '"') {
            throw Fault{place, "write #include \"file\""};
        }
        const std::filesystem::path includer = texts_.sources[place.file].name;
        const Tokens& tokens = included(
            includer.parent_path() / rest[0].text.substr(1, rest[0].text.size() - 2), place);
        if (!tokens.empty() && only_once_.contains(tokens[0].place.file)) return;
        include_depth_limit.check(depth + 1, place);
        include_limit.check(included_tokens_ += tokens.size(), place);
        read(tokens, depth + 1);
    }

    /// A library's files may each be included thousands of times, but are opened once.
    const Tokens& included(const std::filesystem::path& file, Place place) {
        const auto [entry, is_new] = included_.try_emplace(file.lexically_normal().string());
        if (!is_new) return entry->second;
        if (options_.on_include) options_.on_include(file);
        try {
            return entry->second = open(read_source(file));
        } catch (const Error& error) {
            throw Fault{place, error.what()};
        }
    }

    [[nodiscard]] const Token& only_name(const Token& directive, TokenSpan rest) const {
        if (rest.empty() || !rest[0].is_word()) {
            throw Fault{directive.place, "#" + std::string(directive.text) + " needs a name"};
        }
        expect_end(rest.subspan(1));
        return rest[0];
    }

    void expect_end(TokenSpan rest) const {
        if (rest.empty() || !options_.strict) return;
        throw Fault{rest[0].place, "unexpected '" + spelled(rest) + "'"};
    }

    static constexpr std::size_t npos = std::string_view::npos;

    const Options& options_;
    Texts& texts_;
    Macros macros_;
    std::set<std::string_view> offered_;
    std::size_t bytes_ = 0;
    std::size_t emitted_bytes_ = 0;
    std::map<std::string, Tokens> included_;
    std::size_t included_tokens_ = 0;
    std::set<int> only_once_;  ///< files
    Preprocessed result_;
};

}  // namespace

Preprocessed preprocess(const Source& source, const Options& options, Texts& texts) {
    return Preprocessor(options, texts).run(source);
}

}  // namespace rastrum::compiler
