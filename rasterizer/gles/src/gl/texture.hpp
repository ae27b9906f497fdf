#pragma once

#include <array>
#include <bit>
#include <rastrum/limits.hpp>

#include "gl/enums.hpp"
#include "gl/formats.hpp"
#include "gl/names.hpp"

namespace rastrum::gles {

constexpr int largest_size(TextureKind kind) {
    return kind == TextureKind::cube ? limits::cube_size : limits::image_size;
}
constexpr int level_count_for(int size) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(size)));
}

struct ImagePlace {
    int face = 0;
    int level = 0;
};

/// The pipeline's texture, with every level of one size and format.
class MipChain {
public:
    MipChain() = default;
    MipChain(TextureKind kind, Format format, int width, int height);

    [[nodiscard]] Surface at(ImagePlace place) const;
    [[nodiscard]] bool has_room_for(const GlImage& image, int level) const;
    [[nodiscard]] int level_count() const;

    Texture flat;  ///< one of the two is set
    CubeTexture cube;
};

/// OpenGL lets each level and face have its own size and format. Those that suit the latest level 0
/// are in a MipChain; any other waits in a surface of its own for a level 0 that it suits.
class TextureObject : public Object {
public:
    explicit TextureObject(TextureKind kind) : kind(kind), images_(face_count()) {}

    const TextureKind kind;
    SamplerState sampling{.webgl1 = true};
    float max_anisotropy = 1;

    [[nodiscard]] const GlImage& image(ImagePlace place) const {
        return images_[place.face][place.level];
    }
    /// Gives the image a size and a format, and memory that the caller may fill.
    const GlImage& specify(ImagePlace place, const ImageFormat& format, int width, int height);
    /// Level 0 must be complete.
    void generate_mipmaps();

    /// Why it cannot be looked up with or without mipmaps; empty if it can.
    [[nodiscard]] const std::string& incompleteness(bool with_mipmaps) const;
    /// Has all the images of a complete texture.
    [[nodiscard]] const MipChain& chain() const { return chain_; }
    /// The same texels in other memory.
    [[nodiscard]] MipChain copy_of_chain() const;

private:
    using Levels = std::array<GlImage, level_count_for(limits::image_size)>;

    [[nodiscard]] int face_count() const { return kind == TextureKind::cube ? 6 : 1; }
    /// Copies those that the chain has room for, and gives all as they then are.
    [[nodiscard]] std::vector<Levels> copy_into(const MipChain& chain,
                                                std::vector<Levels> images) const;
    [[nodiscard]] std::string find_incompleteness(int levels) const;

    std::vector<Levels> images_;  ///< by face
    MipChain chain_;
    mutable std::array<std::optional<std::string>, 2> incompleteness_;
};

}  // namespace rastrum::gles
