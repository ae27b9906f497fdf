#pragma once

#include <string>
#include <string_view>

/// What a file says about the meaning of its pixels.
namespace rastrum::formats {

/// 1 to 8; 1, which is upright, if the block says nothing that can be understood.
[[nodiscard]] int exif_orientation(std::string_view exif);

/// A PictureFile::color_space for an ICC profile.
[[nodiscard]] std::string icc_color_space(std::string_view profile);

/// "560 bytes with checksum 1c291ca3": stands for bytes that are compared but not understood.
[[nodiscard]] std::string fingerprint(std::string_view bytes);

}  // namespace rastrum::formats
