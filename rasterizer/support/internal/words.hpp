#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

/// Reading the words that users type, and writing them back in messages.
namespace rastrum {

/// The whole text as a finite decimal number, whatever the locale.
[[nodiscard]] std::optional<double> to_number(std::string_view text);
/// The shortest text that reads back as the same number.
[[nodiscard]] std::string to_text(double number);

/// "a, b or c".
[[nodiscard]] std::string one_of(std::span<const std::string> choices);

/// The candidate that takes the fewest edits to reach, preferring those that contain the word.
/// What stands before a candidate's slash may be left out.
[[nodiscard]] std::string nearest_word(std::string_view word,
                                       std::span<const std::string> candidates);

}  // namespace rastrum
