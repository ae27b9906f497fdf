// Tells a picture file's format by its first bytes, and hands it to that format's reader.

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/image_header.hpp>
#include <internal/image_size.hpp>
#include <internal/out_of_memory.hpp>
#include <internal/text_file.hpp>
#include <rastrum/limits.hpp>

#include <concepts>
#include <fstream>
#include <memory>
#include <new>
#include <utility>

#include "formats/pixels.hpp"

namespace rastrum {
namespace formats {
namespace {

constexpr std::size_t start_size = 1 << 20;

struct Format {
    Size (*size)(std::string_view start);
    PictureFile (*read)(std::string_view file);
};

bool has_at(std::string_view file, std::size_t offset, std::string_view signature) {
    return file.size() >= offset && file.substr(offset).starts_with(signature);
}

/// Says what a file is, when it is in none of the formats.
Error refusal_of(std::string_view start) {
    using namespace std::string_view_literals;
    if (start.starts_with("version https://git-lfs")) {
        return Error{
            "the file is a Git LFS pointer, not the picture; fetch that with `git lfs pull`"};
    }
    struct Foreign {
        std::size_t offset;
        std::string_view signature;
        const char* kind;
    };
    static constexpr auto foreign = std::to_array<Foreign>({
        {0, "#?R", "a Radiance HDR image"},
        {0, "v/1\x01", "an OpenEXR image"},
        {0, "PF\n", "a PFM image"},
        {0, "Pf\n", "a PFM image"},
        {0, "II*\0"sv, "a TIFF image"},
        {0, "MM\0*"sv, "a TIFF image"},
        {0, "8BPS", "a Photoshop document"},
        {0, "DDS ", "a DDS texture"},
        {1, "KTX ", "a KTX texture"},
        {0, "qoif", "a QOI image"},
        {0, "\0\0\1\0"sv, "a Windows icon"},
        {0, "BA(", "an OS/2 array of bitmaps"},
        {0, "\xFF\x0A", "a JPEG XL image"},
        {4, "JXL ", "a JPEG XL image"},
        {4, "jP  ", "a JPEG 2000 image"},
        {4, "ftypavi", "an AVIF image"},
        {4, "ftyphei", "a HEIC image"},
    });
    for (const Foreign& format : foreign) {
        if (has_at(start, format.offset, format.signature)) return unsupported(format.kind);
    }
    return Error{"the file is not a PNG, JPEG, WebP, GIF, BMP, TGA or PNM image"};
}

Format format_of(std::string_view start) {
    if (start.starts_with("\x89PNG")) return {png_size, read_png};
    if (start.starts_with("\xFF\xD8")) return {jpeg_size, read_jpeg};
    if (start.starts_with("RIFF") && has_at(start, 8, "WEBP")) return {webp_size, read_webp};
    if (start.starts_with("GIF8")) return {gif_size, read_gif};
    if (start.starts_with("BM")) return {bmp_size, read_bmp};
    if (looks_like_pnm(start)) return {pnm_size, read_pnm};
    if (looks_like_tga(start)) return {tga_size, read_tga};
    throw refusal_of(start);
}

/// Refuses what the start of a large file shows to be too large, or no image. What else may be
/// wrong with the file is left to read_file.
void check_large_file(const std::filesystem::path& path) {
    std::error_code no_plain_file;
    const std::uintmax_t size = std::filesystem::file_size(path, no_plain_file);
    if (no_plain_file || size <= start_size || size > limits::file_size) return;
    const std::vector<std::byte> start = read_image_start(path);
    if (!start.empty()) format_of(as_text(start));
    if (const auto sides = stated_image_size(start)) detail::check_image_size(sides->x, sides->y);
}

template <std::invocable Step> auto minding_memory(const Step& step) {
    try {
        return step();
    } catch (const std::bad_alloc&) {
        throw OutOfMemory{"there is not enough memory for the image"};
    }
}

template <std::invocable Step> auto naming_the_file(const std::filesystem::path& path, Step step) {
    try {
        return minding_memory(step);
    } catch (const Error& error) {
        throw Error{"cannot read " + message_quoted(path.string()) + ": " + error.what()};
    }
}

std::vector<std::byte> read_picture_bytes(const std::filesystem::path& path) {
    naming_the_file(path, [&] { check_large_file(path); });
    return read_file(path);
}

}  // namespace
}  // namespace formats

PictureFile decode_picture(std::string_view file) {
    if (file.empty()) throw Error{"the image file is empty"};
    if (file.size() > limits::file_size) {
        throw Error{"the image file is larger than the limit of " +
                    std::to_string(limits::file_size) + " bytes"};
    }
    const formats::Format format = formats::format_of(file);
    const formats::Size size = format.size(file);
    detail::check_image_size(size.width, size.height);
    if (size.pixels() == 0) throw Error{"the image file has no pixels"};
    return format.read(file);
}

std::vector<std::byte> read_image_start(const std::filesystem::path& path) {
    std::vector<std::byte> start(formats::start_size);
    std::ifstream file{path, std::ios::binary};
    file.read(reinterpret_cast<char*>(start.data()), formats::start_size);
    start.resize(file.gcount());
    return start;
}

std::optional<glm::ivec2> stated_image_size(std::span<const std::byte> start) try {
    const std::string_view bytes = as_text(start);
    const formats::Size size = formats::format_of(bytes).size(bytes);
    return glm::ivec2{size.width, size.height};
} catch (const Error&) {
    return std::nullopt;
}

PictureFile open_picture(const std::filesystem::path& path) {
    using namespace formats;
    const auto bytes = std::make_shared<std::vector<std::byte>>(read_picture_bytes(path));
    return naming_the_file(path, [&] {
        PictureFile file = decode_picture(as_text(*bytes));
        const int orientation = std::exchange(file.orientation, 1);
        file.first = turned_upright(std::move(file.first), orientation);
        if (file.frames == 1) {
            file.next_frame = {};
            return file;
        }
        // The frames are decoded from the bytes, which must live as long.
        file.next_frame = [path, bytes, orientation, next = std::move(file.next_frame)] {
            return naming_the_file(path, [&] { return turned_upright(next(), orientation); });
        };
        return file;
    });
}

Image Image::load(const std::filesystem::path& path, const ImageOptions& options) {
    const std::vector<std::byte> file = formats::read_picture_bytes(path);
    return formats::naming_the_file(path, [&] { return decode(file, options); });
}

Image Image::decode(std::span<const std::byte> file, const ImageOptions& options) {
    return formats::minding_memory([&] {
        PictureFile read = decode_picture(as_text(file));
        const int orientation = options.apply_orientation ? read.orientation : 1;
        return formats::turned_upright(std::move(read.first), orientation).image;
    });
}

}  // namespace rastrum
