#pragma once

#include <rastrum/debug/history.hpp>
#include <rastrum/state.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <internal/number_text.hpp>

// Colors and state as the traces, the stops and the inspector spell them.
namespace rastrum::debug {

[[nodiscard]] std::string text_of(Rgba8 color);
[[nodiscard]] std::string text_of(const glm::vec4& vector);
[[nodiscard]] std::string text_of(const Rect& rect);
[[nodiscard]] std::string text_of(const Blend& blend);
[[nodiscard]] std::string text_of(const ColorMask& mask);
[[nodiscard]] std::string text_of(const SamplerState& state);
[[nodiscard]] std::string_view name_of(Wrap wrap);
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
