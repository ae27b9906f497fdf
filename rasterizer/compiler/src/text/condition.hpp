#pragma once

#include <cstdint>

#include "text/tokens.hpp"

namespace rastrum::compiler {

/// Takes an integer expression of #if or #line, with its macros expanded, from the front of
/// `tokens`. In GLSL ES a name that is left over is a fault; if not `strict` it is 0, as in C.
[[nodiscard]] std::int32_t take_expression(TokenSpan& tokens, Place place, bool strict);

}  // namespace rastrum::compiler
