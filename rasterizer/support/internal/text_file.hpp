#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

/// Reading text as people save them. Errors give the cause; the caller adds the file's name.
namespace rastrum {

inline constexpr int json_nesting_limit = 256;

[[nodiscard]] inline std::string_view as_text(std::span<const std::byte> bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32 with any line
/// ends. A line that is none of these is read as Windows-1252. Binary data is an Error.
[[nodiscard]] std::string normalize_text(std::string_view bytes);

/// Refuses JSON that is nested deeply enough to overflow a recursive reader's stack.
void check_json_nesting(std::string_view json);

/// Text from a file, fit for one line of a message: no control characters, and cut if long.
[[nodiscard]] std::string printable(std::string_view text, std::size_t longest = 200);

/// The same between single quotes.
[[nodiscard]] std::string cited(std::string_view text);

}  // namespace rastrum
