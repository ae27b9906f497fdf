#pragma once

#include <charconv>
#include <concepts>
#include <optional>
#include <string_view>
#include <version>

namespace rastrum {

/// The whole text as std::from_chars reads it, after a plus sign if it has one.
template <class Number>
requires std::integral<Number> || std::same_as<Number, double>
[[nodiscard]] std::optional<Number> from_text(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
    return number;
}

#ifndef __cpp_lib_to_chars  // libc++, macOS's too, has long had std::from_chars for integers only
template <> std::optional<double> from_text(std::string_view text);
#endif

}  // namespace rastrum
