#pragma once

#include <rastrum/texture.hpp>

#include "gl/errors.hpp"

// The formats of textures and renderbuffers, and of the pixels that go in and out.
namespace rastrum::gles {

/// Where in a framebuffer an image may be attached.
enum Roles { no_role = 0, color_role = 1, depth_role = 2, stencil_role = 4 };

struct ImageFormat {
    Named format;  ///< a texture's format, or a renderbuffer's internal format
    Named type;    ///< of the pixels that a texture was made from
    /// May have more channels or bits than were asked for, as OpenGL allows.
    Format storage;
    int roles;
};

/// One level of a texture's face, or a renderbuffer's contents.
struct GlImage {
    const ImageFormat* format = nullptr;  ///< null until it is specified
    int width = 0;
    int height = 0;
    Surface surface{};  ///< empty if a side is 0
};

/// These fail with the error that their arguments deserve.
[[nodiscard]] const ImageFormat& texture_format(GLenum format, GLenum type);
[[nodiscard]] const ImageFormat& compressed_format(std::string_view argument, GLenum format);
[[nodiscard]] const ImageFormat& renderbuffer_format(GLenum internal_format);
[[nodiscard]] TexelLayout layout_of(GLenum format, GLenum type);
/// The format that a sized internal format of bytes stands for; any other is itself.
[[nodiscard]] GLenum unsized(GLenum internal_format, GLenum type);
/// Its name; an unknown one is a GL_INVALID_VALUE.
std::string_view check_internal_format(GLenum format);

[[nodiscard]] bool is_compressed(const ImageFormat& format);
[[nodiscard]] bool is_srgb(const ImageFormat& format);
[[nodiscard]] bool is_float(Format storage);

/// Reading a surface in this layout and writing it back loses nothing.
[[nodiscard]] TexelLayout exact_layout(Format storage);
[[nodiscard]] std::vector<std::byte> exact_texels(const Surface& surface);

/// Takes the surface's memory now, so that a lack of it fails the call that asked.
void reserve(const Surface& surface);

/// Red, green, blue and alpha.
[[nodiscard]] glm::ivec4 color_bits(Format storage);
[[nodiscard]] int depth_bits(Format storage);

/// What glReadPixels takes besides RGBA: a format and a type.
[[nodiscard]] std::array<Named, 2> own_read_format(Format storage);

/// glPixelStorei's settings for one direction.
struct PixelStore {
    GLint alignment = 4;
    GLint row_length = 0;
    GLint skip_rows = 0;
    GLint skip_pixels = 0;

    /// Sets the layout's stride for rows of `width`, and gives the offset of the first pixel.
    [[nodiscard]] std::size_t arrange(TexelLayout& layout, int width) const;
};

}  // namespace rastrum::gles
