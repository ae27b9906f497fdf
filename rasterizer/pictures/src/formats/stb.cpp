#include "formats/stb.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

#include "formats/pixels.hpp"

// Internal linkage, so that a program can have its own copy of stb_image.
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
// The same JPEG arithmetic on every processor.
#define STBI_NO_SIMD
// A damaged file must end in an error, not in an abort.
#define STBI_ASSERT(condition) static_cast<void>(0)
// A damaged JPEG may leave blocks unwritten.
#define STBI_MALLOC(size) std::calloc(1, size)
#define STBI_REALLOC std::realloc
#define STBI_FREE std::free
#include <stb_image.h>

namespace rastrum::formats {

Picture decode_with_stb(std::string_view file, bool sixteen_bits) {
    const auto* bytes = reinterpret_cast<const stbi_uc*>(file.data());
    const int length = static_cast<int>(file.size());
    Size size;
    errno = 0;
    const std::unique_ptr<void, void (*)(void*)> samples{
        sixteen_bits ? static_cast<void*>(stbi_load_16_from_memory(bytes, length, &size.width,
                                                                   &size.height, nullptr, 4))
                     : stbi_load_from_memory(bytes, length, &size.width, &size.height, nullptr, 4),
        stbi_image_free};
    if (!samples) {
        const char* reported = stbi_failure_reason();
        const std::string reason = reported != nullptr ? reported : "";
        // Not every allocation that fails in stb_image sets the reason.
        if (reason == "outofmem" || errno == ENOMEM) throw std::bad_alloc{};
        throw damaged(reason.empty() ? "its pixels cannot be unpacked" : reason);
    }

    Picture picture = blank_picture(size, sixteen_bits);
    if (sixteen_bits) {
        std::memcpy(picture.deep.data(), samples.get(), size.pixels() * sizeof(Rgba16));
        for (std::size_t i = 0; i < size.pixels(); ++i) picture.set_pixel(i, picture.deep[i]);
    } else {
        const std::span<std::byte> pixels = std::as_writable_bytes(picture.image.pixels());
        std::memcpy(pixels.data(), samples.get(), pixels.size());
    }
    return picture;
}

std::string inflated(std::string_view packed) {
    for (const int capacity : {1 << 16, 1 << 20, 1 << 24}) {
        std::string bytes(capacity, '\0');
        const int size = stbi_zlib_decode_buffer(bytes.data(), capacity, packed.data(),
                                                 static_cast<int>(packed.size()));
        if (size >= 0) return bytes.substr(0, size);
    }
    return {};
}

}  // namespace rastrum::formats
