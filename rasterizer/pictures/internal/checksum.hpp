#pragma once

#include <cstdint>
#include <string_view>

namespace rastrum::formats {

/// The checksum of PNG and ZIP.
[[nodiscard]] std::uint32_t crc32(std::string_view bytes);

}  // namespace rastrum::formats
