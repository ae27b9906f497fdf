#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "plain/file_window.hpp"

/// What OBJ, MTL, STL and PLY have in common: lines of words.
namespace rastrum::models {

/// The whole word as a number, with a decimal point or comma; "nan" and "inf" count.
[[nodiscard]] std::optional<double> parse_number(std::string_view word);
[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view word);

/// The number with its fraction rounded apart from its whole part, and to 15 decimals. That closes
/// a seam whose sides are at 0 and 1e-16, and golden images of OBJ files depend on it.
[[nodiscard]] float settled(float number);

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Whether the word is this one in lower case.
[[nodiscard]] inline bool is_keyword(std::string_view word, std::string_view keyword) {
    constexpr char case_bit = 'a' ^ 'A';
    if (word.size() != keyword.size()) return false;
    for (std::size_t i = 0; i < word.size(); ++i) {
        if ((word[i] | case_bit) != (keyword[i] | case_bit)) return false;
    }
    return true;
}

/// Reads text a line and a word at a time.
class Statements {
public:
    /// In Wavefront's files, '#' starts a comment and a last '\' continues the line.
    enum class Syntax { plain, wavefront };

    /// The text must be normalized.
    Statements(std::string text, Syntax syntax)
        : whole_(std::move(text)), text_(whole_), syntax_(syntax) {}
    /// The file must outlive it.
    Statements(FileWindow& file, Syntax syntax) : file_(&file), syntax_(syntax) {}
    Statements(const Statements&) = delete;
    Statements& operator=(const Statements&) = delete;

    /// Moves to the next line that says something; false at the end.
    bool next_line();

    /// Empty at the end of the line.
    [[nodiscard]] std::string_view peek() const { return next_word_; }
    std::string_view word();
    /// The next word in lower case.
    std::string keyword();
    /// An Error if the next word is missing or not a number.
    double number();
    /// The same, and the number must be finite.
    double finite_number();
    /// The rest of the line, which may hold spaces and, as in "Material #25", a '#'.
    std::string_view name();
    /// The rest of the line as it stands.
    [[nodiscard]] std::string_view rest() const { return line_; }

    [[nodiscard]] std::size_t line_number() const { return line_number_; }
    /// Whether the latest line that said something lacks its end.
    [[nodiscard]] bool is_open() const { return is_open_; }
    /// The cause after the number of the line.
    [[nodiscard]] std::string located(const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause) const;

private:
    [[nodiscard]] bool has_text();
    std::string_view take_line();
    void start_at(std::string_view rest);

    FileWindow* file_ = nullptr;
    std::string whole_;
    std::string_view text_;
    Syntax syntax_;
    std::string_view line_;
    std::string_view next_word_;
    bool took_end_ = true;
    bool is_open_ = false;
    std::string joined_;
    std::size_t line_number_ = 0;
};

}  // namespace rastrum::models
