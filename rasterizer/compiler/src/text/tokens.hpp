#pragma once

#include <cstddef>
#include <deque>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "internal/glsl_compiler.hpp"

namespace rastrum::compiler {

/// A line as the user's editor counts it. Line 0 stands for the whole file.
struct Place {
    int file = 0;  ///< in Texts::sources
    int line = 0;
    friend bool operator==(const Place&, const Place&) = default;
};

/// Thrown by every step that finds something wrong with a shader.
struct Fault {
    Place place;
    std::string reason;
};

struct Token {
    enum class Kind : char { word, number, other };

    std::string_view text;
    Place place{};
    Kind kind = Kind::other;
    bool starts_line = false;
    bool follows_space = false;
    bool expanded = false;  ///< a macro's name inside its own expansion, which stays as it is

    [[nodiscard]] bool is_word() const { return kind == Kind::word; }
    [[nodiscard]] bool is_one_of(std::initializer_list<std::string_view> choices) const;
    [[nodiscard]] bool opens() const { return is_one_of({"(", "[", "{"}); }
    [[nodiscard]] bool closes() const { return is_one_of({")", "]", "}"}); }
    bool operator==(std::string_view other) const { return text == other; }
};

using Tokens = std::vector<Token>;
using TokenSpan = std::span<const Token>;

/// Owns the characters that tokens refer to.
struct Texts {
    std::deque<Source> sources;
    std::deque<std::string> made;

    std::string_view keep(std::string text) { return made.emplace_back(std::move(text)); }
    [[nodiscard]] std::string_view line_at(Place place) const;
    /// "file:line: reason, in `source line`"
    [[nodiscard]] std::string describe(const Fault& fault) const;
};

/// Drops the comments. The text starts at `start`.
[[nodiscard]] Tokens split_into_tokens(std::string_view text, Place start, Texts& texts);

/// The index of the bracket that closes the one at `open`, or of the last token.
[[nodiscard]] std::size_t closing_bracket(TokenSpan tokens, std::size_t open);

/// The first `wanted` from `at` on that is not inside further brackets, or what ends the search.
[[nodiscard]] std::size_t find_at_this_level(TokenSpan tokens, std::size_t at,
                                             std::string_view wanted);

}  // namespace rastrum::compiler
