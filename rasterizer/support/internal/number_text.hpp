#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace rastrum {

/// The shortest text that reads back as the same float.
[[nodiscard]] std::string exact_text(float value);
/// With four decimals, or with an exponent where those would say little.
[[nodiscard]] std::string short_text(float value);
[[nodiscard]] std::string with_decimals(double value, int decimals);
/// Two numbers with as many decimals as it takes to tell them apart.
[[nodiscard]] std::pair<std::string, std::string> distinct_texts(float a, float b);
[[nodiscard]] std::string right_aligned(std::string_view text, std::size_t width);
/// "1 vertex", "3 vertices".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view one, std::string_view many);

}  // namespace rastrum
