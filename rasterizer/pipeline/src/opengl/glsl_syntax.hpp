#pragma once

#include <string>
#include <vector>

#include "recording/recording.hpp"

// How GLSL spells types and expressions.
namespace rastrum::detail::opengl {

/// From the loosest binding to the tightest.
enum class Precedence { choice, logic, comparison, sum, product, prefix, primary };

struct Expression {
    std::string text;
    Precedence precedence = Precedence::primary;
    ValueType type{};
};

[[nodiscard]] std::string type_name(const ValueType& type);
[[nodiscard]] const char* type_name(SamplerKind kind);

/// The text, in parentheses if it binds more loosely than its place requires.
[[nodiscard]] std::string bound(const Expression& expression, Precedence required);

/// `function(arguments)`
[[nodiscard]] std::string call_text(const std::string& function,
                                    const std::vector<Expression>& arguments);

/// An operator or a built-in applied to its arguments, where a scalar may stand for a vector.
[[nodiscard]] Expression apply(const Step& step, std::vector<Expression> arguments);

}  // namespace rastrum::detail::opengl
