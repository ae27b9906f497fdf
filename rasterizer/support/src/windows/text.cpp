#include <internal/system.hpp>

#include <cstdlib>
#include <cstring>
#include <cwchar>
#include <internal/encodings.hpp>

#include "windows/win32.hpp"

namespace rastrum::system {
namespace {

constexpr char32_t first_paired_character = 0x10000;

/// With the flags that refuse what is not well formed, both give an empty text for it.
std::wstring from_code_page(UINT page, std::string_view bytes, DWORD flags) {
    const auto size = static_cast<int>(bytes.size());
    std::wstring text(bytes.size(), L'\0');
    text.resize(::MultiByteToWideChar(page, flags, bytes.data(), size, text.data(), size));
    return text;
}

std::string from_utf16(std::wstring_view text, DWORD flags) {
    const auto convert = [&](char* bytes, int room) {
        return ::WideCharToMultiByte(CP_UTF8, flags, text.data(), static_cast<int>(text.size()),
                                     bytes, room, nullptr, nullptr);
    };
    std::string bytes(convert(nullptr, 0), '\0');
    convert(bytes.data(), static_cast<int>(bytes.size()));
    return bytes;
}

/// From UTF-16 or UTF-32, which are no code pages; empty if that is not well formed.
std::wstring from_units(std::string_view bytes, std::size_t width, bool is_big_endian) {
    constexpr char32_t last_character = 0x10FFFF;
    if (bytes.size() % width != 0) return {};
    std::wstring text;
    for (; !bytes.empty(); bytes.remove_prefix(width)) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            unit = unit << 8 | static_cast<unsigned char>(bytes[is_big_endian ? i : width - 1 - i]);
        }
        const bool is_surrogate = unit >= HIGH_SURROGATE_START && unit <= LOW_SURROGATE_END;
        if (unit > last_character || (width == 4 && is_surrogate)) return {};
        if (unit < first_paired_character) {
            text += static_cast<wchar_t>(unit);
        } else {
            const char32_t bits = unit - first_paired_character;
            text += static_cast<wchar_t>(HIGH_SURROGATE_START + (bits >> 10));
            text += static_cast<wchar_t>(LOW_SURROGATE_START + (bits & 0x3FF));
        }
    }
    return text;
}

std::wstring from_encoding(std::string_view bytes, std::string_view encoding) {
    constexpr UINT mac_roman = 10000;
    if (encoding.starts_with("UTF-16")) return from_units(bytes, 2, encoding.ends_with("BE"));
    if (encoding.starts_with("UTF-32")) return from_units(bytes, 4, encoding.ends_with("BE"));
    const UINT page = encoding == "UTF-8"       ? CP_UTF8
                      : encoding == "MACINTOSH" ? mac_roman
                                                : std::atoi(encoding.substr(2).data());
    return from_code_page(page, bytes, MB_ERR_INVALID_CHARS);
}

}  // namespace

std::string narrowed(std::wstring_view text) { return from_utf16(text, 0); }

std::wstring widened(std::string_view text) { return from_code_page(CP_UTF8, text, 0); }

std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding) {
    std::string text = from_utf16(from_encoding(bytes, encoding), WC_ERR_INVALID_CHARS);
    if (text.empty() && !bytes.empty()) return std::nullopt;
    return text;
}

char32_t to_lower(char32_t letter) {
    if (letter >= first_paired_character) return letter;
    auto unit = static_cast<wchar_t>(letter);
    ::CharLowerBuffW(&unit, 1);
    return unit;
}

/// g++ 12.2 makes a path from text with mbrtowc, which reads no UTF-8 here, although its
/// `path.string()` gives UTF-8. So Rastrum's programs are linked with this in its place. A
/// character of four bytes takes two calls, and its second half waits in the state.
extern "C" std::size_t __wrap_mbrtowc(wchar_t* unit, const char* bytes, std::size_t count,
                                      std::mbstate_t* state) {
    wchar_t unwanted = 0;
    if (unit == nullptr) unit = &unwanted;
    wchar_t waiting = 0;
    std::memcpy(&waiting, state, sizeof waiting);
    *state = {};
    if (waiting != 0) {
        *unit = waiting;
        return 2;
    }
    const std::size_t length = count > 0 ? character_length({bytes, count}) : 0;
    if (length == 0) return static_cast<std::size_t>(-1);
    const std::wstring units = widened({bytes, length});
    *unit = units[0];
    if (units.size() == 1) return *unit != 0 ? length : 0;
    std::memcpy(state, &units[1], sizeof waiting);
    return 2;
}

}  // namespace rastrum::system
