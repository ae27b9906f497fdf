#pragma once

#include "formats/formats.hpp"

namespace rastrum::formats {

/// Decodes a PNG or a JPEG. stb_image makes up what a file lacks, so the caller checks the
/// file's structure first.
[[nodiscard]] Picture decode_with_stb(std::string_view file, bool sixteen_bits = false);

/// From the zlib format. Empty if the data are damaged, or many megabytes long.
[[nodiscard]] std::string inflated(std::string_view packed);

}  // namespace rastrum::formats
