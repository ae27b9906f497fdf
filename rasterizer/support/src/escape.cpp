#include <internal/escape.hpp>

#include <algorithm>
#include <cstdint>
#include <internal/encodings.hpp>

namespace rastrum {
namespace {

std::string hex_byte(char character) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    const auto value = static_cast<unsigned char>(character);
    return {digits[value >> 4], digits[value & 15]};
}

bool is_control(char character) {
    return static_cast<unsigned char>(character) < 0x20 || character == 0x7F;
}

bool is_alphanumeric_or(std::string_view others, char character) {
    return (character >= '0' && character <= '9') || (character >= 'a' && character <= 'z') ||
           (character >= 'A' && character <= 'Z') || others.find(character) != others.npos;
}

/// Passes each ASCII character through `escape`, and copies the rest as valid UTF-8.
std::string escape_ascii(std::string_view text, std::string (*escape)(char)) {
    constexpr std::string_view replacement_character = "\xEF\xBF\xBD";
    std::string result;
    while (!text.empty()) {
        std::size_t length = 1;
        if (static_cast<unsigned char>(text[0]) < 0x80) {
            result += escape(text[0]);
        } else if (const std::size_t valid = character_length(text)) {
            result += text.substr(0, valid);
            length = valid;
        } else {
            result += replacement_character;
        }
        text.remove_prefix(length);
    }
    return result;
}

std::string escape_for_message(char character) {
    if (character == '\n') return "\\n";
    return is_control(character) ? "\\x" + hex_byte(character) : std::string{character};
}

std::string escape_for_html(char character) {
    switch (character) {
        case '&': return "&amp;";
        case '<': return "&lt;";
        case '>': return "&gt;";
        case '"': return "&quot;";
        case '\'': return "&#39;";
        default: return {character};
    }
}

std::string escape_for_json(char character) {
    if (character == '"' || character == '\\') return {'\\', character};
    if (character == '\n') return "\\n";
    // '<' could start the "</script>" that ends an enclosing element.
    if (is_control(character) || character == '<') return "\\u00" + hex_byte(character);
    return {character};
}

}  // namespace

std::string message_quoted(std::string_view text) {
    return '\'' + escape_ascii(text, escape_for_message) + '\'';
}

std::string html_escaped(std::string_view text) { return escape_ascii(text, escape_for_html); }

std::string json_quoted(std::string_view text) {
    return '"' + escape_ascii(text, escape_for_json) + '"';
}

std::string shell_quoted(std::string_view text) {
    const auto is_plain = [](char character) { return is_alphanumeric_or("%+,-./:@_", character); };
    if (!text.empty() && std::all_of(text.begin(), text.end(), is_plain)) return std::string{text};

    std::string result = "'";
    for (const char character : text) {
        result += character == '\'' ? std::string{"'\\''"} : std::string{character};
    }
    return result + '\'';
}

std::string url_escaped(std::string_view path) {
    std::string result;
    for (const char character : path) {
        result += is_alphanumeric_or("-._~/", character) ? std::string{character}
                                                         : '%' + hex_byte(character);
    }
    return result;
}

std::string base64(std::span<const std::byte> bytes) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string result;
    result.reserve((bytes.size() + 2) / 3 * 4);
    for (std::size_t start = 0; start < bytes.size(); start += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - start);
        std::uint32_t group = 0;
        for (std::size_t i = 0; i < count; ++i) {
            group |= std::to_integer<std::uint32_t>(bytes[start + i]) << (16 - 8 * i);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            result += i <= count ? digits[group >> (18 - 6 * i) & 63] : '=';
        }
    }
    return result;
}

}  // namespace rastrum
