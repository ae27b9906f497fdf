// Pixels to PNG, through stb_image_write. For a small scene this takes longer than the drawing.

#include <rastrum/error.hpp>
#include <rastrum/image.hpp>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>

#include <internal/deflate.hpp>
#include <internal/image_size.hpp>

#ifdef RASTRUM_HAS_DEFLATE
#include <libdeflate.h>

namespace {

/// stb_image_write's hook for deflate. It frees the result.
unsigned char* deflate_quickly(const unsigned char* data, int size, int* result_size, int) {
    constexpr int level = 4;
    const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor{
        libdeflate_alloc_compressor(level), libdeflate_free_compressor};
    if (!compressor) return nullptr;
    const std::size_t capacity = libdeflate_zlib_compress_bound(compressor.get(), size);
    auto* result = static_cast<unsigned char*>(std::malloc(capacity));
    if (result == nullptr) return nullptr;
    *result_size =
        static_cast<int>(libdeflate_zlib_compress(compressor.get(), data, size, result, capacity));
    return result;
}

}  // namespace

#define STBIW_ZLIB_COMPRESS deflate_quickly
#define STBIW_CRC32(data, size) libdeflate_crc32(0, data, size)
#endif

// Internal linkage, so that a program can have its own copy of stb_image_write.
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace rastrum {
namespace {

/// The RGB bytes of an opaque picture; none if a pixel needs its alpha.
std::vector<std::uint8_t> rgb_if_opaque(std::span<const Rgba8> pixels) {
    const auto is_opaque = [](Rgba8 pixel) { return pixel.a == 255; };
    if (!std::all_of(pixels.begin(), pixels.end(), is_opaque)) return {};
    std::vector<std::uint8_t> rgb(pixels.size() * 3);
    std::uint8_t* next = rgb.data();
    for (const Rgba8 pixel : pixels) {
        *next++ = pixel.r;
        *next++ = pixel.g;
        *next++ = pixel.b;
    }
    return rgb;
}

}  // namespace

std::vector<std::byte> detail::deflate(std::span<std::byte> bytes) {
    int size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> packed{
        stbi_zlib_compress(reinterpret_cast<unsigned char*>(bytes.data()),
                           static_cast<int>(bytes.size()), &size, stbi_write_png_compression_level),
        std::free};
    if (!packed) throw Error{"there is not enough memory to compress the data"};
    const auto* first = reinterpret_cast<const std::byte*>(packed.get());
    return {first, first + size};
}

std::vector<std::byte> Image::encode_png() const {
    if (pixels_.empty()) {
        throw Error{"the image size is " + detail::size_text(width_, height_) +
                    "; a PNG needs at least one pixel"};
    }
    // Trying all five filters on each row costs more than the compression, and gains little.
    constexpr int difference_from_row_above = 2;
    static std::once_flag configured;
    std::call_once(configured, [] { stbi_write_force_png_filter = difference_from_row_above; });

    const std::vector<std::uint8_t> rgb = rgb_if_opaque(pixels_);
    const auto* bytes = rgb.empty() ? &pixels_[0].r : rgb.data();
    int size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> png{
        stbi_write_png_to_mem(bytes, 0, width_, height_, rgb.empty() ? 4 : 3, &size), std::free};
    if (!png) throw Error{"there is not enough memory to encode the image"};
    const auto* first = reinterpret_cast<const std::byte*>(png.get());
    return {first, first + size};
}

}  // namespace rastrum
