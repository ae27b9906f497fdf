#pragma once

#include "text/preprocessor.hpp"

namespace rastrum::compiler {

/// The same shader for a driver, which would round mediump to 16 bits, and refuse a global that
/// starts from anything but a constant.
[[nodiscard]] std::string text_for_opengl(const Preprocessed& text);

}  // namespace rastrum::compiler
