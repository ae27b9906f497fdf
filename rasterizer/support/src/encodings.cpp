#include <internal/encodings.hpp>

#include <algorithm>
#include <bit>
#include <internal/system.hpp>

namespace rastrum {
namespace {

/// The characters of bytes 0x80 to 0x9F; every other byte is its own code point.
constexpr std::u32string_view windows_1252_specials =
    U"\x20AC\x81\x201A\x192\x201E\x2026\x2020\x2021\x2C6\x2030\x160\x2039\x152\x8D\x17D\x8F"
    U"\x90\x2018\x2019\x201C\x201D\x2022\x2013\x2014\x2DC\x2122\x161\x203A\x153\x9D\x17E\x178";

/// The letter under the accent of U+00C0 to U+017F, or a dot where there is none.
constexpr char32_t first_accented_letter = 0xC0;
constexpr std::string_view unaccented_letters =
    "aaaaaa.ceeeeiiii.nooooo..uuuuy..aaaaaa.ceeeeiiii.nooooo..uuuuy.y"
    "aaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiiii...jjkk.llllll."
    "...nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz.";

std::optional<std::string> to_windows_1252(std::string_view utf8) {
    std::string bytes;
    for (const char32_t point : code_points(utf8)) {
        const std::size_t special = windows_1252_specials.find(point);
        if (special == std::u32string_view::npos && point > 0xFF) return std::nullopt;
        bytes += static_cast<char>(special == std::u32string_view::npos ? point : 0x80 + special);
    }
    return bytes;
}

}  // namespace

std::size_t character_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return 1;
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (lead < 0xC2 || lead > 0xF4 || length > text.size()) return 0;
    if (!std::all_of(text.begin() + 1, text.begin() + length, continues_character)) return 0;

    // These leads can also spell overlong forms, surrogates and code points past the last.
    const auto next = static_cast<unsigned char>(text[1]);
    const bool forbidden = (lead == 0xE0 && next < 0xA0) || (lead == 0xED && next >= 0xA0) ||
                           (lead == 0xF0 && next < 0x90) || (lead == 0xF4 && next >= 0x90);
    return forbidden ? 0 : length;
}

std::u32string code_points(std::string_view utf8) {
    std::u32string points;
    while (!utf8.empty()) {
        const std::size_t length = std::max<std::size_t>(character_length(utf8), 1);
        char32_t point = static_cast<unsigned char>(utf8[0]);
        if (length > 1) point &= 0x7Fu >> length;
        for (std::size_t i = 1; i < length; ++i) point = point << 6 | (utf8[i] & 0x3Fu);
        points += point;
        utf8.remove_prefix(length);
    }
    return points;
}

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        const std::size_t length = character_length(bytes);
        if (length == 0) return false;
        bytes.remove_prefix(length);
    }
    return true;
}

std::string from_windows_1252(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        char32_t point = static_cast<unsigned char>(byte);
        if (point < 0x80) {
            text += byte;
            continue;
        }
        if (point < 0xA0) point = windows_1252_specials[point - 0x80];
        if (point < 0x800) {
            text += static_cast<char>(0xC0 | point >> 6);
        } else {
            text += static_cast<char>(0xE0 | point >> 12);
            text += static_cast<char>(0x80 | (point >> 6 & 0x3F));
        }
        text += static_cast<char>(0x80 | (point & 0x3F));
    }
    return text;
}

std::vector<std::string> other_readings(std::string_view name) {
    const std::optional<std::string> bytes = to_windows_1252(name);
    if (!bytes || *bytes == name) return {};
    std::vector<std::string> readings;
    for (const char* code_page : {"UTF-8", "CP1250", "CP1251", "CP1253", "CP1254", "CP932", "CP936",
                                  "CP949", "CP950", "CP850", "CP437", "MACINTOSH"}) {
        if (auto reading = system::to_utf8(*bytes, code_page))
            readings.push_back(std::move(*reading));
    }
    return readings;
}

std::u32string folded(std::string_view name) {
    std::u32string key;
    for (const char32_t point : code_points(is_utf8(name) ? name : from_windows_1252(name))) {
        const bool is_combining_accent = point >= 0x300 && point < 0x370;
        if (is_combining_accent) continue;
        const std::size_t accented = point - first_accented_letter;
        if (accented < unaccented_letters.size() && unaccented_letters[accented] != '.') {
            key += static_cast<char32_t>(unaccented_letters[accented]);
        } else {
            key += system::to_lower(point);
        }
    }
    return key;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

}  // namespace rastrum
