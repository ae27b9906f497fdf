#pragma once

#include <cstdint>
#include <rastrum/debug/history.hpp>
#include <rastrum/state.hpp>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Numbers and state as the traces, the stops and the inspector spell them.
namespace rastrum::debug {

/// The shortest text that reads back as the same float.
[[nodiscard]] std::string exact_text(float value);
/// With four decimals, or with an exponent where those would say little.
[[nodiscard]] std::string short_text(float value);
/// Two numbers with as many decimals as it takes to tell them apart.
[[nodiscard]] std::pair<std::string, std::string> distinct_texts(float a, float b);
[[nodiscard]] std::string right_aligned(std::string_view text, std::size_t width);
/// "1 vertex", "3 vertices".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view one, std::string_view many);

[[nodiscard]] std::string text_of(Rgba8 color);
[[nodiscard]] std::string text_of(const glm::vec4& vector);
[[nodiscard]] std::string text_of(const Rect& rect);
[[nodiscard]] std::string text_of(const Blend& blend);
[[nodiscard]] std::string text_of(const ColorMask& mask);
[[nodiscard]] std::string pixel_text(glm::ivec2 pixel);

[[nodiscard]] std::string_view name_of(Mode mode);
[[nodiscard]] std::string_view name_of(Cull cull);
[[nodiscard]] std::string_view name_of(Winding winding);
[[nodiscard]] std::string_view name_of(Problem problem);
/// "<", "==", "always".
[[nodiscard]] std::string_view symbol_of(Compare compare);

/// "draw 2 'floor'".
[[nodiscard]] std::string draw_name(int draw, const std::string& label);

/// A state as names and values, without the rarely used members that have their defaults.
using Settings = std::vector<std::pair<std::string_view, std::string>>;
[[nodiscard]] Settings settings_of(const DrawState& state);
[[nodiscard]] Settings settings_of(const Clear& clear);

}  // namespace rastrum::debug
