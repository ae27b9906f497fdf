#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// Whether a byte of UTF-8 is other than the first of its character.
[[nodiscard]] constexpr bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

/// The bytes in the character that starts the text, or 0 if it is not well-formed UTF-8.
[[nodiscard]] std::size_t character_length(std::string_view text);

/// A byte that is not part of a character stands for itself.
[[nodiscard]] std::u32string code_points(std::string_view utf8);

[[nodiscard]] bool is_utf8(std::string_view bytes);

/// Never fails and loses nothing, so `other_readings` can undo it.
[[nodiscard]] std::string from_windows_1252(std::string_view bytes);

/// What a name that was read as Windows-1252 says in the other common code pages. A file does not
/// tell its code page, but the names of the files and materials that exist do.
[[nodiscard]] std::vector<std::string> other_readings(std::string_view name);

/// The name in lower case and without accents, composed or not: equal for names that Windows or
/// macOS takes to be the same.
[[nodiscard]] std::u32string folded(std::string_view name);

/// Changes ASCII letters only, as keywords and extensions need.
[[nodiscard]] std::string lower_case(std::string_view text);

}  // namespace rastrum
