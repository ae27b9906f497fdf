#pragma once

#include <string>

namespace rastrum::detail {

/// "640x480"
[[nodiscard]] std::string size_text(int width, int height);

/// Throws unless both sides are within limits::image_size.
void check_image_size(int width, int height);

}  // namespace rastrum::detail
