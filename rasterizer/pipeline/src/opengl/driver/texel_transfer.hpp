#pragma once

#include <cstddef>
#include <vector>

#include "core/texture_storage.hpp"
#include "opengl/driver/functions.hpp"

// Between the planes of words in a TextureStorage and the rows of texels that OpenGL takes.
namespace rastrum::detail::opengl {

struct GlFormat {
    GLenum internal;
    GLenum layout;
    GLenum type;
    int texel_size;  ///< in bytes
};

[[nodiscard]] const GlFormat& gl_format(Format format);

/// The surface's texels in its gl_format, without padding.
[[nodiscard]] std::vector<std::byte> packed_texels(const SurfaceView& surface);

/// Fills the surface's first sample from the framebuffer that is bound for reading.
void read_texels_into(const SurfaceView& surface);

}  // namespace rastrum::detail::opengl
