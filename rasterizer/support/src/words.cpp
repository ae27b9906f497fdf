#include <internal/words.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <internal/from_text.hpp>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace rastrum {
namespace {

/// Levenshtein's distance, keeping one row of the table.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::size_t replaced = diagonal + (letter == to[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::optional<double> to_number(std::string_view text) {
    const std::optional<double> number = from_text<double>(text);
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string to_text(double number) {
    // Left to itself, to_chars writes a million as 1e+06.
    const bool plain = std::abs(number) >= 1e-4 && std::abs(number) < 1e15;
    std::array<char, 32> digits{};
    const auto format = plain ? std::chars_format::fixed : std::chars_format::general;
    return {digits.begin(), std::to_chars(digits.begin(), digits.end(), number, format).ptr};
}

std::string one_of(std::span<const std::string> choices) {
    std::string text;
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (index > 0) text += index + 1 == choices.size() ? " or " : ", ";
        text += choices[index];
    }
    return text;
}

std::string nearest_word(std::string_view word, std::span<const std::string> candidates) {
    constexpr std::size_t longest_compared = 200;
    word = word.substr(0, longest_compared);
    std::string nearest;
    std::pair<bool, std::size_t> best{true, std::numeric_limits<std::size_t>::max()};
    for (const std::string& candidate : candidates) {
        const std::string_view tail = std::string_view{candidate}.substr(candidate.find('/') + 1);
        const std::pair rank{candidate.find(word) == std::string::npos,
                             std::min(edit_distance(word, candidate), edit_distance(word, tail))};
        if (rank < best) {
            best = rank;
            nearest = candidate;
        }
    }
    return nearest;
}

}  // namespace rastrum
