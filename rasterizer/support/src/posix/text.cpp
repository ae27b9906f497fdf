#include <internal/system.hpp>

#include <iconv.h>

#include <clocale>
#include <cstdint>
#include <cwctype>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace rastrum::system {

std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;

    std::string text(bytes.size() * 3, '\0');
    char* input = const_cast<char*>(bytes.data());  // iconv only reads it
    char* output = text.data();
    std::size_t input_left = bytes.size();
    std::size_t output_left = text.size();
    iconv(converter, &input, &input_left, &output, &output_left);
    iconv_close(converter);
    if (input_left > 0) return std::nullopt;
    text.resize(text.size() - output_left);
    return text;
}

char32_t to_lower(char32_t letter) {
    static const locale_t unicode =
        ::newlocale(LC_CTYPE_MASK, family() == Family::macos ? "UTF-8" : "C.UTF-8", nullptr);
    return static_cast<char32_t>(unicode != nullptr ? towlower_l(letter, unicode)
                                                    : std::towlower(letter));
}

}  // namespace rastrum::system
