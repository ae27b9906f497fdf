#include "program/command_line/values.hpp"

#include <charconv>
#include <internal/words.hpp>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>
#include <string>

namespace rastrum::app {
namespace {

std::optional<int> integer_within(std::string_view text, int least, int most) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool whole_text = error == std::errc{} && end == text.data() + text.size();
    return whole_text && number >= least && number <= most ? std::optional{number} : std::nullopt;
}

std::string range_in_words(double least, double most) {
    return "from " + to_text(least) + " to " + to_text(most);
}

}  // namespace

std::optional<glm::ivec2> integer_pair(std::string_view text, char separator, int least, int most) {
    const std::size_t middle = text.find(separator);
    if (middle == std::string_view::npos) return std::nullopt;
    const std::optional<int> first = integer_within(text.substr(0, middle), least, most);
    const std::optional<int> second = integer_within(text.substr(middle + 1), least, most);
    if (!first || !second) return std::nullopt;
    return glm::ivec2{*first, *second};
}

int parse_integer(std::string_view text, int least, int most) {
    if (const std::optional<int> number = integer_within(text, least, most)) return *number;
    throw Error("it must be a whole number " + range_in_words(least, most));
}

double parse_number(std::string_view text, double least, double most) {
    const std::optional<double> number = to_number(text);
    if (number && *number >= least && *number <= most) return *number;
    throw Error("it must be a number " + range_in_words(least, most));
}

glm::ivec2 parse_size(std::string_view text) {
    for (const char separator : {'x', 'X'}) {
        if (const auto size = integer_pair(text, separator, 1, limits::image_size)) return *size;
    }
    throw Error("it must be WIDTHxHEIGHT, such as 800x600, each from 1 to the limit of " +
                std::to_string(limits::image_size));
}

glm::ivec2 parse_pixel(std::string_view text) {
    if (const auto pixel = integer_pair(text, ',', 0, limits::image_size - 1)) return *pixel;
    throw Error("it must be COLUMN,ROW from the top left, such as 200,180, each " +
                range_in_words(0, limits::image_size - 1));
}

}  // namespace rastrum::app
