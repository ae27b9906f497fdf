#include "opengl/driver/texel_transfer.hpp"

#include <bit>
#include <cstring>

#include "opengl/driver/context.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr GlFormat rgba_bytes{GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4};
constexpr GlFormat rgba_floats{GL_RGBA32F, GL_RGBA, GL_FLOAT, 16};

// OpenGL keeps 24 bits of depth at the top of a word: above stencil, or else as a fraction of 2^32.
std::uint32_t to_gl_word(Format format, std::uint32_t word) {
    if (format == Format::depth24_stencil8) return std::rotl(word, 8);
    return format == Format::depth24 ? word << 8 | (word >> 16 & 0xFF) : word;
}
std::uint32_t from_gl_word(Format format, std::uint32_t word) {
    if (format == Format::depth24_stencil8) return std::rotr(word, 8);
    return format == Format::depth24 ? word >> 8 : word;
}

}  // namespace

const GlFormat& gl_format(Format format) {
    // Luminance and alpha textures go as RGBA, since OpenGL could not read their mipmaps back.
    static constexpr std::array<GlFormat, 20> formats{{
        {},
        rgba_bytes,
        {GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, 3},
        {GL_R8, GL_RED, GL_UNSIGNED_BYTE, 1},
        {GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, 4},
        rgba_bytes,
        rgba_bytes,
        rgba_bytes,
        rgba_floats,
        {GL_R32F, GL_RED, GL_FLOAT, 4},
        {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 2},
        {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, 4},
        {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, 4},
        {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4},
        {GL_RG8, GL_RG, GL_UNSIGNED_BYTE, 2},
        {GL_RG32F, GL_RG, GL_FLOAT, 8},
        {GL_RGBA16F, GL_RGBA, GL_FLOAT, 16},
        {GL_RGB16F, GL_RGB, GL_FLOAT, 12},
        {GL_RG16F, GL_RG, GL_FLOAT, 8},
        {GL_R16F, GL_RED, GL_FLOAT, 4},
    }};
    return formats.at(static_cast<std::size_t>(format));
}

std::vector<std::byte> packed_texels(const SurfaceView& surface) {
    const Format format = surface.storage->format;
    const std::size_t texel_size = gl_format(format).texel_size;
    const std::size_t part_size = std::min(texel_size, sizeof(std::uint32_t));
    const std::size_t count = static_cast<std::size_t>(surface.width()) * surface.height();
    std::vector<std::byte> bytes(count * texel_size);
    for (std::size_t part = 0; part < texel_size / part_size; ++part) {
        const std::int32_t* const words = surface.plane(static_cast<int>(part));
        for (std::size_t i = 0; i < count; ++i) {
            const std::uint32_t word = to_gl_word(format, words[i]);
            std::memcpy(&bytes[i * texel_size + part * part_size], &word, part_size);
        }
    }
    return bytes;
}

void read_texels_into(const SurfaceView& surface) {
    const auto read = [&](const GlFormat& as, void* destination) {
        gl.ReadPixels(0, 0, surface.width(), surface.height(), as.layout, as.type, destination);
        check_gl_errors(surface.info().is_depth()
                            ? "reading depth, which needs the extension NV_read_depth_stencil"
                            : "reading pixels");
    };
    // Colors come back with all four channels, as the storage holds them.
    if (surface.info().is_8_bit()) return read(rgba_bytes, surface.plane(0));

    const Format format = surface.storage->format;
    const GlFormat& as = surface.info().is_depth() ? gl_format(format) : rgba_floats;
    const std::size_t count = static_cast<std::size_t>(surface.width()) * surface.height();
    std::vector<std::byte> bytes(count * as.texel_size);
    read(as, bytes.data());
    const std::size_t part_size = as.texel_size / surface.info().words();
    for (int part = 0; part < surface.info().words(); ++part) {
        std::int32_t* const words = surface.plane(part);
        for (std::size_t i = 0; i < count; ++i) {
            std::uint32_t word = 0;
            std::memcpy(&word, &bytes[i * as.texel_size + part * part_size], part_size);
            words[i] = static_cast<std::int32_t>(from_gl_word(format, word));
        }
    }
}

}  // namespace rastrum::detail::opengl
