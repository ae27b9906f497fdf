#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <internal/from_text.hpp>
#include <string>

#ifndef __cpp_lib_to_chars
template <> std::optional<double> rastrum::from_text(std::string_view text) {
    // std::strtod would also take blanks, hexadecimal and the locale's own decimal point.
    if (text.empty() || text.find_first_not_of("0123456789+-.eEinfatyINFATY") != text.npos) {
        return std::nullopt;
    }
    std::string local{text};
    if (const std::size_t point = local.find('.'); point != local.npos) {
        local.replace(point, 1, std::localeconv()->decimal_point);
    }
    char* end = nullptr;
    errno = 0;
    const double number = std::strtod(local.c_str(), &end);
    const bool out_of_range = errno == ERANGE && (number == 0 || std::isinf(number));
    if (out_of_range || *end != '\0') return std::nullopt;
    return number;
}
#endif
