#include <internal/text_file.hpp>

#include <algorithm>
#include <array>
#include <internal/encodings.hpp>
#include <internal/system.hpp>
#include <optional>
#include <rastrum/error.hpp>

namespace rastrum {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
    const char* name;
    std::string_view mark;   ///< the byte-order mark
    std::string_view zeros;  ///< which of the first bytes are zero if the text starts in ASCII
};

// UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
constexpr std::array<WideEncoding, 4> wide_encodings{{{"UTF-32LE", "\xFF\xFE\0\0"sv, "x000x000"},
                                                      {"UTF-32BE", "\0\0\xFE\xFF"sv, "000x000x"},
                                                      {"UTF-16LE", "\xFF\xFE", "x0x0x0"},
                                                      {"UTF-16BE", "\xFE\xFF", "0x0x0x"}}};
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

const char* wide_encoding_of(std::string_view bytes) {
    std::string zeros;
    for (const char byte : bytes.substr(0, 8)) zeros += byte == 0 ? '0' : 'x';
    for (const WideEncoding& encoding : wide_encodings) {
        if (bytes.starts_with(encoding.mark) || zeros.starts_with(encoding.zeros)) {
            return encoding.name;
        }
    }
    return nullptr;
}

void append_as_utf8(std::string& text, std::string_view line) {
    // Files that were joined, or converted twice, have marks after the first.
    while (line.starts_with(utf8_mark)) line.remove_prefix(utf8_mark.size());
    if (is_utf8(line)) {
        text += line;
    } else {
        text += from_windows_1252(line);
    }
}

std::string normalize_lines(std::string_view bytes) {
    // Old tools end a file with Ctrl-Z or pad it with zeros.
    bytes = bytes.substr(0, bytes.find_last_not_of("\0\x1A"sv) + 1);
    if (bytes.find('\0') != std::string_view::npos) throw Error("it holds binary data, not text");

    const auto ends_line = [](char byte) { return byte == '\r' || byte == '\n'; };
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const auto length = std::find_if(bytes.begin(), bytes.end(), ends_line) - bytes.begin();
        append_as_utf8(text, bytes.substr(0, length));
        bytes.remove_prefix(length);
        if (bytes.empty()) break;
        text += '\n';
        // CR CR LF is what a CRLF file becomes when it is converted a second time.
        bytes.remove_prefix(bytes.starts_with("\r\r\n") ? 3 : bytes.starts_with("\r\n") ? 2 : 1);
    }
    return text;
}

}  // namespace

std::string normalize_text(std::string_view bytes) {
    const char* encoding = wide_encoding_of(bytes);
    if (encoding == nullptr) return normalize_lines(bytes);
    const std::optional<std::string> text = system::to_utf8(bytes, encoding);
    if (!text) {
        throw Error(std::string("it starts as ") + encoding + " but is cut short or damaged");
    }
    return normalize_lines(*text);
}

void check_json_nesting(std::string_view json) {
    std::ptrdiff_t depth = 0;
    bool in_string = false;
    for (std::size_t i = 0; i < json.size(); ++i) {
        const char character = json[i];
        if (character == '"') in_string = !in_string;
        if (in_string) {
            if (character == '\\') ++i;
        } else if (character == ']' || character == '}') {
            --depth;
        } else if ((character == '[' || character == '{') && ++depth > json_nesting_limit) {
            throw Error("its JSON is nested past the limit of " +
                        std::to_string(json_nesting_limit) + " levels");
        }
    }
}

std::string printable(std::string_view text, std::size_t longest) {
    std::string line;
    append_as_utf8(line, text);
    const auto is_control = [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; };
    std::replace_if(line.begin(), line.end(), is_control, ' ');
    if (line.size() <= longest) return line;
    while (longest > 0 && continues_character(line[longest])) --longest;
    return line.substr(0, longest) + "...";
}

std::string cited(std::string_view text) { return '\'' + printable(text) + '\''; }

}  // namespace rastrum
