#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace rastrum::detail {

/// In the zlib format, by the compressor that PNG files use. For less than 2 GB.
[[nodiscard]] std::vector<std::byte> deflate(std::span<std::byte> bytes);

}  // namespace rastrum::detail
