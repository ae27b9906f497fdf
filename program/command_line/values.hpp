#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string_view>

/// The values of options. Each function throws an Error that states the rule, "it must be …",
/// which the parser puts after the option's name and value.
namespace rastrum::app {

[[nodiscard]] int parse_integer(std::string_view text, int least, int most);
[[nodiscard]] double parse_number(std::string_view text, double least, double most);
/// "640x480", within limits::image_size.
[[nodiscard]] glm::ivec2 parse_size(std::string_view text);
/// "200,180": a column and a row.
[[nodiscard]] glm::ivec2 parse_pixel(std::string_view text);

/// Two whole numbers from `least` to `most` around a separator, or nothing.
[[nodiscard]] std::optional<glm::ivec2> integer_pair(std::string_view text, char separator,
                                                     int least, int most);

}  // namespace rastrum::app
