#include "gl/texture.hpp"

#include <algorithm>

#include "gl/window_system.hpp"

namespace rastrum::gles {
namespace {

int side_at(int side, int level) { return std::max(1, side >> level); }

std::string describe(const ImageFormat& format, int width, int height) {
    return sentence({width, "x", height, " ", format.format.name,
                     format.type.name.empty() ? "" : " of ", format.type.name});
}

}  // namespace

MipChain::MipChain(TextureKind kind, Format format, int width, int height) {
    if (kind == TextureKind::cube) {
        cube = device().cube_texture(width, format);
    } else {
        flat = device().texture(width, height, format);
    }
    reserve(at({}));
}

Surface MipChain::at(ImagePlace place) const {
    return cube ? cube.face(static_cast<CubeFace>(place.face), place.level)
                : flat.level(place.level);
}

int MipChain::level_count() const {
    return cube ? cube.level_count() : flat ? flat.level_count() : 0;
}

bool MipChain::has_room_for(const GlImage& image, int level) const {
    if (image.format == nullptr || level >= level_count()) return false;
    const Surface room = at({0, level});
    return room.format() == image.format->storage && room.width() == image.width &&
           room.height() == image.height;
}

const GlImage& TextureObject::specify(ImagePlace place, const ImageFormat& format, int width,
                                      int height) {
    GlImage made{&format, width, height};
    if (width > 0 && height > 0) {
        if (place.level == 0 && !chain_.has_room_for(made, 0)) {
            const MipChain chain(kind, format.storage, width, height);
            images_ = copy_into(chain, images_);
            chain_ = chain;
        }
        made.surface = chain_.has_room_for(made, place.level)
                           ? chain_.at(place)
                           : device().texture(width, height, format.storage);
        reserve(made.surface);
    }
    incompleteness_ = {};
    return images_[place.face][place.level] = made;
}

std::vector<TextureObject::Levels> TextureObject::copy_into(const MipChain& chain,
                                                            std::vector<Levels> images) const {
    for (int face = 0; face < face_count(); ++face) {
        for (int level = 0; level < chain.level_count(); ++level) {
            GlImage& image = images[face][level];
            if (!chain.has_room_for(image, level)) continue;
            const Surface room = chain.at({face, level});
            room.write_texels(exact_texels(image.surface), exact_layout(room.format()));
            image.surface = room;
        }
    }
    return images;
}

MipChain TextureObject::copy_of_chain() const {
    const GlImage& base = image({});
    MipChain copy(kind, base.format->storage, base.width, base.height);
    std::ignore = copy_into(copy, images_);
    return copy;
}

void TextureObject::generate_mipmaps() {
    if (chain_.cube) chain_.cube.generate_mipmaps();
    if (chain_.flat) chain_.flat.generate_mipmaps();
    for (int face = 0; face < face_count(); ++face) {
        for (int level = 1; level < chain_.level_count(); ++level) {
            const Surface surface = chain_.at({face, level});
            images_[face][level] = {image({}).format, surface.width(), surface.height(), surface};
        }
    }
    incompleteness_ = {};
}

const std::string& TextureObject::incompleteness(bool with_mipmaps) const {
    std::optional<std::string>& known = incompleteness_[with_mipmaps ? 1 : 0];
    if (!known) {
        const int longer_side = std::max({image({}).width, image({}).height, 1});
        known = find_incompleteness(with_mipmaps ? level_count_for(longer_side) : 1);
    }
    return *known;
}

std::string TextureObject::find_incompleteness(int levels) const {
    const GlImage& base = image({});
    for (int level = 0; level < levels; ++level) {
        for (int face = 0; face < face_count(); ++face) {
            const GlImage& own = image({face, level});
            const int width = side_at(base.width, level);
            const int height = side_at(base.height, level);
            if (own.surface && own.format == base.format && own.width == width &&
                own.height == height) {
                continue;
            }
            const std::string which =
                sentence({level > 0 ? "its min filter needs mipmaps, and " : "", "level ", level,
                          kind == TextureKind::cube ? " of " : "",
                          kind == TextureKind::cube ? image_targets[face + 1].name : ""});
            if (!own.surface) return which + " has no image";
            return sentence({which, " is ", describe(*own.format, own.width, own.height), ", not ",
                             describe(*base.format, width, height)});
        }
    }
    return {};
}

}  // namespace rastrum::gles
