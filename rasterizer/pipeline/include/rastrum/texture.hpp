#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include <glm/vec4.hpp>

#include "rastrum/detail/access.hpp"
#include "rastrum/image.hpp"
#include "rastrum/state.hpp"
#include "rastrum/texel_layout.hpp"

namespace rastrum {

/// A lookup fills missing color channels with 0 and missing alpha with 1; luminance goes to red,
/// green and blue, and depth to red. Luminance and alpha formats cannot be drawn into.
enum class Format {
    none,  ///< for a framebuffer that lacks color or depth
    rgba8,
    rgb8,
    r8,
    srgb8_alpha8,  ///< decoded on lookup, encoded on writing
    luminance8,
    alpha8,
    luminance8_alpha8,
    rgba32f,
    r32f,
    depth16,
    depth24,
    depth32f,
    depth24_stencil8,
    rg8,
    rg32f,
    rgba16f,  ///< this and the rest are rounded to half floats on writing
    rgb16f,
    rg16f,
    r16f
};

enum class CubeFace { positive_x, negative_x, positive_y, negative_y, positive_z, negative_z };

/// How a picture becomes a texture.
struct TextureOptions {
    Format format = Format::rgba8;  ///< any 8-bit one; luminance is taken from red
    bool flip_y = false;            ///< put the picture's bottom row at t = 0, not its top row
    bool mipmaps = false;           ///< generate them; the default min filter needs them
};

/// Where uploaded texels go.
struct Upload {
    int level = 0;
    std::optional<Rect> region{};  ///< by default the whole level
    int row_alignment = 1;         ///< in bytes: 1, 2, 4 or 8; rows of raw bytes are padded to it
    bool flip_y = false;           ///< the last row given is the lowest t, not the first
};

/// One level of a 2D texture or of a cube face: what texels are uploaded to, read from and drawn
/// into. It keeps its texture alive.
class Surface {
public:
    Surface() = default;

    [[nodiscard]] int width() const;
    [[nodiscard]] int height() const;
    [[nodiscard]] Format format() const;
    [[nodiscard]] explicit operator bool() const { return storage_ != nullptr; }

    /// With the highest t in the first row, as a framebuffer is shown. sRGB stays encoded, floats
    /// are clamped, and depth is red.
    [[nodiscard]] Image read() const;
    /// What a lookup of each texel would give, from t = 0 up.
    [[nodiscard]] std::vector<glm::vec4> read_floats() const;

    /// These convert between the surface's format and any layout, but leave sRGB encoded. The
    /// region is by default the whole surface. Writing any of a level makes it exist.
    void write_texels(std::span<const std::byte> memory, const TexelLayout& layout = {},
                      const std::optional<Rect>& region = {}) const;
    void read_texels(std::span<std::byte> memory, const TexelLayout& layout = {},
                     const std::optional<Rect>& region = {}) const;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::Renderer> renderer_;
    std::shared_ptr<detail::TextureStorage> storage_;
    int level_ = 0;
    int face_ = 0;
};

/// A handle to a 2D texture; copies share it. Changing it does not alter earlier draws.
class Texture {
public:
    Texture() = default;

    [[nodiscard]] int width() const { return base_.width(); }
    [[nodiscard]] int height() const { return base_.height(); }
    [[nodiscard]] Format format() const { return base_.format(); }
    [[nodiscard]] explicit operator bool() const { return static_cast<bool>(base_); }

    /// The levels of a full mip chain, down to 1x1. Level k measures max(1, size >> k).
    [[nodiscard]] int level_count() const;
    [[nodiscard]] Surface level(int level) const;
    operator Surface() const { return base_; }

    /// Bytes for the 8-bit formats and floats for the others, as many a texel as it has channels.
    void upload(std::span<const std::uint8_t> texels, const Upload& where = {}) const;
    void upload(std::span<const float> texels, const Upload& where = {}) const;
    void upload(const Image& picture, const Upload& where = {}) const;

    /// Builds every level from the one above it.
    void generate_mipmaps() const;

private:
    friend struct detail::Access;
    Surface base_;
};

/// A handle to a cube map: six square faces of one size and format.
class CubeTexture {
public:
    CubeTexture() = default;

    [[nodiscard]] int size() const { return base_.width(); }
    [[nodiscard]] Format format() const { return base_.format(); }
    [[nodiscard]] explicit operator bool() const { return static_cast<bool>(base_); }

    [[nodiscard]] int level_count() const;
    [[nodiscard]] Surface face(CubeFace face, int level = 0) const;

    void upload(CubeFace face, std::span<const std::uint8_t> texels,
                const Upload& where = {}) const;
    void upload(CubeFace face, std::span<const float> texels, const Upload& where = {}) const;
    void upload(CubeFace face, const Image& picture, const Upload& where = {}) const;

    void generate_mipmaps() const;

private:
    friend struct detail::Access;
    Surface base_;
};

}  // namespace rastrum
