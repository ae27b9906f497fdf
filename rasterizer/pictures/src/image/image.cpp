#include <rastrum/image.hpp>

#include <internal/file.hpp>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>

#include <algorithm>
#include <utility>

#include <internal/image_size.hpp>

namespace rastrum {

static_assert(sizeof(Rgba8) == 4, "the codecs treat pixels as plain bytes");

std::string detail::size_text(int width, int height) {
    return std::to_string(width) + 'x' + std::to_string(height);
}

void detail::check_image_size(int width, int height) {
    if (std::min(width, height) >= 0 && std::max(width, height) <= limits::image_size) return;
    throw Error{"the image size is " + size_text(width, height) +
                "; a side must be from 0 to the limit of " + std::to_string(limits::image_size)};
}

Image::Image(int width, int height, Rgba8 fill) : width_{width}, height_{height} {
    detail::check_image_size(width, height);
    pixels_.assign(static_cast<std::size_t>(width) * height, fill);
}

void Image::save(const std::filesystem::path& path) const { write_file(path, encode_png()); }

const Rgba8& Image::at(int column, int row) const {
    if (column < 0 || column >= width_ || row < 0 || row >= height_) {
        throw Error{"pixel " + std::to_string(column) + ',' + std::to_string(row) +
                    " is outside the " + detail::size_text(width_, height_) + " image"};
    }
    return pixels_[static_cast<std::size_t>(row) * width_ + column];
}

Rgba8& Image::at(int column, int row) {
    return const_cast<Rgba8&>(std::as_const(*this).at(column, row));
}

}  // namespace rastrum
