#pragma once

#include <internal/picture_file.hpp>

#include <string_view>

#include "formats/byte_reader.hpp"

/// For each format, the size that the start of a file states, and the reader of a whole file. A
/// reader is called only when that size is within the limits.
namespace rastrum::formats {

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] std::size_t pixels() const { return static_cast<std::size_t>(width) * height; }
};

[[nodiscard]] Size png_size(std::string_view start);
[[nodiscard]] Size jpeg_size(std::string_view start);
[[nodiscard]] Size gif_size(std::string_view start);
[[nodiscard]] Size webp_size(std::string_view start);
[[nodiscard]] Size bmp_size(std::string_view start);
[[nodiscard]] Size pnm_size(std::string_view start);
[[nodiscard]] Size tga_size(std::string_view start);

[[nodiscard]] PictureFile read_png(std::string_view file);
[[nodiscard]] PictureFile read_jpeg(std::string_view file);
[[nodiscard]] PictureFile read_gif(std::string_view file);
[[nodiscard]] PictureFile read_webp(std::string_view file);
[[nodiscard]] PictureFile read_bmp(std::string_view file);
[[nodiscard]] PictureFile read_pnm(std::string_view file);
[[nodiscard]] PictureFile read_tga(std::string_view file);

[[nodiscard]] bool looks_like_pnm(std::string_view start);
/// TGA has no signature, only a header whose fields make sense.
[[nodiscard]] bool looks_like_tga(std::string_view start);

}  // namespace rastrum::formats
