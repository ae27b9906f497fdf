#pragma once

#include <internal/json.hpp>
#include <rastrum/debug/values.hpp>
#include <span>

// Named values and lines of GLSL, as text and as JSON.
namespace rastrum::debug {

/// "vec3", "mat4[2]".
[[nodiscard]] std::string type_of(const GlslVariable& variable);

/// One line of an entry: a name in the margin, then its value.
[[nodiscard]] std::string entry_line(std::string name, const std::string& value,
                                     std::size_t margin = 13);

/// In columns, each under `prefix` and its name; a matrix takes a line for each row.
[[nodiscard]] std::string lines_of(std::span<const NamedValue> values, const std::string& prefix);
[[nodiscard]] std::string lines_of(const ShaderInputs& shader, const std::string& stage);
[[nodiscard]] std::string lines_of(std::span<const LineStep> steps);

/// "uv = (0.5000, 1.0000), alpha = 1.0000".
[[nodiscard]] std::string inline_text(std::span<const NamedValue> values);

[[nodiscard]] Json json_of(const NamedValue& value);
[[nodiscard]] Json json_of(const NamedSampler& sampler);
[[nodiscard]] Json json_of(const ShaderInputs& shader);
[[nodiscard]] Json json_of(const LineStep& step);

}  // namespace rastrum::debug
