#include <internal/number_text.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <concepts>

namespace rastrum {
namespace {

constexpr int usual_decimals = 4;

template <std::floating_point Value, class... Format>
std::string formatted(Value value, Format... format) {
    if (std::isnan(value)) return "NaN";
    std::array<char, 400> text{};  // the largest double has 309 digits
    return {text.data(), std::to_chars(text.begin(), text.end(), value, format...).ptr};
}

}  // namespace

std::string exact_text(float value) { return formatted(value); }

std::string short_text(float value) {
    const float size = std::abs(value);
    if (size >= 1e5f || (size > 0 && size < 1e-4f)) {
        return formatted(value, std::chars_format::scientific, 2);
    }
    return formatted(value, std::chars_format::fixed, usual_decimals);
}

std::string with_decimals(double value, int decimals) {
    return formatted(value, std::chars_format::fixed, decimals);
}

std::pair<std::string, std::string> distinct_texts(float a, float b) {
    constexpr int most_decimals = 9;
    for (int decimals = usual_decimals; decimals <= most_decimals; ++decimals) {
        std::pair texts{formatted(a, std::chars_format::fixed, decimals),
                        formatted(b, std::chars_format::fixed, decimals)};
        if (a == b || texts.first != texts.second) return texts;
    }
    return {exact_text(a), exact_text(b)};
}

std::string right_aligned(std::string_view text, std::size_t width) {
    return std::string(width - std::min(width, text.size()), ' ').append(text);
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
    return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

}  // namespace rastrum
