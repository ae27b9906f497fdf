#pragma once

#include "formats/formats.hpp"

namespace rastrum::formats {

/// `kind`, such as "a JPEG with arithmetic coding", is for the Error of a build without libjpeg.
[[nodiscard]] Picture decode_with_libjpeg(std::string_view file, const std::string& kind);

/// Throws if the coded pixels are damaged. False if libjpeg is absent, or cannot tell.
[[nodiscard]] bool libjpeg_finds_sound(std::string_view file);

}  // namespace rastrum::formats
