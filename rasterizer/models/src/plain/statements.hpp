#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// What OBJ, MTL, STL and PLY have in common: lines of words.
namespace rastrum::models::importer {

/// The whole word as a number, with a decimal point or comma; "nan" and "inf" count.
[[nodiscard]] std::optional<double> parse_number(std::string_view word);
[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view word);

/// Reads normalized text, which must outlive it, a line and a word at a time.
class Statements {
public:
    /// In Wavefront's files, '#' starts a comment and a last '\' continues the line.
    enum class Syntax { plain, wavefront };

    Statements(std::string_view text, Syntax syntax) : text_(text), syntax_(syntax) {}

    /// Moves to the next line that says something; false at the end.
    bool next_line();

    /// Empty at the end of the line.
    [[nodiscard]] std::string_view peek() const;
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
    /// Throws an Error that names the line.
    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string_view take_line();

    std::string_view text_;
    Syntax syntax_;
    std::string_view line_;
    std::string joined_;
    std::size_t line_number_ = 0;
};

}  // namespace rastrum::models::importer
