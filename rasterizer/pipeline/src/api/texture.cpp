#include "rastrum/texture.hpp"

#include "api/checks.hpp"
#include "api/upload.hpp"
#include "core/access.hpp"

namespace rastrum {

using namespace detail;

namespace {

TextureStorage& storage_of(const Surface& surface) {
    return checked(Access::storage(surface), "texture");
}

Surface part_of(const Surface& base, int level, int face) {
    check_range("level", level, 0, storage_of(base).level_count - 1);
    check_range("face", face, 0, storage_of(base).faces - 1);
    return Access::surface(Access::renderer(base), {Access::storage(base), level, face});
}

void generate_levels(const Surface& base) {
    TextureStorage& texture = storage_of(base);
    if (texture.info.is_depth()) fail("mipmaps cannot be generated for format ", texture.info.name);
    Renderer& renderer = *Access::renderer(base);
    if (!texture.has_all_levels()) renderer.prepare_new_levels(texture);
    texture.defined_levels.fill((1U << texture.level_count) - 1);
    renderer.generate_mipmaps(Access::storage(base));
}

}  // namespace

int Surface::width() const { return storage_of(*this).width_at(level_); }
int Surface::height() const { return storage_of(*this).height_at(level_); }
Format Surface::format() const { return storage_of(*this).format; }

int Texture::level_count() const { return storage_of(base_).level_count; }
Surface Texture::level(int level) const { return part_of(base_, level, 0); }
void Texture::generate_mipmaps() const { generate_levels(base_); }

void Texture::upload(std::span<const std::uint8_t> texels, const Upload& where) const {
    detail::upload(level(where.level), texels, where);
}
void Texture::upload(std::span<const float> texels, const Upload& where) const {
    detail::upload(level(where.level), texels, where);
}
void Texture::upload(const Image& picture, const Upload& where) const {
    detail::upload(level(where.level), picture, where);
}

int CubeTexture::level_count() const { return storage_of(base_).level_count; }
Surface CubeTexture::face(CubeFace face, int level) const {
    return part_of(base_, level, static_cast<int>(face));
}
void CubeTexture::generate_mipmaps() const { generate_levels(base_); }

void CubeTexture::upload(CubeFace face, std::span<const std::uint8_t> texels,
                         const Upload& where) const {
    detail::upload(this->face(face, where.level), texels, where);
}
void CubeTexture::upload(CubeFace face, std::span<const float> texels, const Upload& where) const {
    detail::upload(this->face(face, where.level), texels, where);
}
void CubeTexture::upload(CubeFace face, const Image& picture, const Upload& where) const {
    detail::upload(this->face(face, where.level), picture, where);
}

}  // namespace rastrum
