#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

/// Keeps text from users text, wherever it is printed. Except for the shell, which takes any
/// bytes, whatever is not UTF-8 becomes U+FFFD.
namespace rastrum {

/// For a one-line message: in single quotes, with control characters spelled out.
[[nodiscard]] std::string message_quoted(std::string_view text);

/// For element content and quoted attribute values.
[[nodiscard]] std::string html_escaped(std::string_view text);

/// A JSON string with its quotes, also safe inside a <script> element.
[[nodiscard]] std::string json_quoted(std::string_view text);

/// One word of a POSIX shell command, quoted only if it has to be.
[[nodiscard]] std::string shell_quoted(std::string_view text);

/// A relative file path as a URL: all but letters, digits and "-._~/" is percent-encoded.
[[nodiscard]] std::string url_escaped(std::string_view path);

[[nodiscard]] std::string base64(std::span<const std::byte> bytes);

}  // namespace rastrum
