#include "opengl/driver/texture_copy.hpp"

#include <algorithm>
#include <string>

#include "opengl/driver/context.hpp"
#include "opengl/driver/texel_transfer.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {
namespace {

GLenum face_target(const TextureStorage& storage, int face) {
    return storage.faces == 1 ? GL_TEXTURE_2D : GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
}

void check_size_limit(const TextureStorage& storage) {
    const int limit =
        gl_integer(storage.faces == 1 ? GL_MAX_TEXTURE_SIZE : GL_MAX_CUBE_MAP_TEXTURE_SIZE);
    if (std::max(storage.width, storage.height) <= limit) return;
    throw Error("the size is " + std::to_string(storage.width) + "x" +
                std::to_string(storage.height) + "; the limit of this OpenGL driver is " +
                std::to_string(limit));
}

template <std::ranges::random_access_range LevelBits, std::invocable<SurfaceView> Visit>
void for_each_surface(const TextureCopy::Storage& storage, const LevelBits& levels, Visit visit) {
    for (int face = 0; face < storage->faces; ++face) {
        for (int level = 0; level < storage->level_count; ++level) {
            if ((levels[face] >> level & 1) != 0) visit(SurfaceView{storage, level, face});
        }
    }
}

TextureCopy::Storage floats_from(const TextureCopy::Storage& depth) {
    auto floats = std::make_shared<TextureStorage>(depth->device, Format::r32f, depth->width,
                                                   depth->height, depth->faces);
    floats->allocate();
    floats->defined_levels = depth->defined_levels;
    floats->version = 1;
    for_each_surface(depth, depth->defined_levels, [&](const SurfaceView& from) {
        const std::int32_t* const words = from.plane(0);
        std::transform(words, words + std::ptrdiff_t{from.width()} * from.height(),
                       SurfaceView{floats, from.level, from.face}.plane(0), [&](std::int32_t word) {
                           return to_bits(decode_depth(depth->info.encoding, word));
                       });
    });
    return floats;
}

}  // namespace

TextureCopy::TextureCopy(Bindings* bindings, bool multisampled)
    : Object(bindings->trash, multisampled ? gl.GenRenderbuffers : gl.GenTextures,
             multisampled ? gl.DeleteRenderbuffers : gl.DeleteTextures),
      bindings_(bindings) {}

TextureCopy& TextureCopy::of(const Storage& storage, Bindings& bindings) {
    auto& copy = copy_of<TextureCopy>(*storage, &bindings, storage->samples > 1);
    if (copy.version_ != storage->version || copy.current_ != storage->defined_levels) {
        const auto& defined = storage->defined_levels;
        const bool has_mipmaps = *std::max_element(defined.begin(), defined.end()) > 1;
        copy.allocate(*storage, has_mipmaps ? storage->level_count : 1);
        copy.upload(storage, defined);
    }
    return copy;
}

TextureCopy& TextureCopy::as_floats(const Storage& depth, Bindings& bindings) {
    TextureCopy& copy = of(depth, bindings);
    if (!copy.floats_) {
        depth->allocate();
        download(depth);
        copy.floats_ = floats_from(depth);
    }
    return of(copy.floats_, bindings);
}

void TextureCopy::generate_mipmaps(const Storage& storage, Bindings& bindings) {
    auto& copy = copy_of<TextureCopy>(*storage, &bindings, false);
    copy.allocate(*storage, storage->level_count);
    copy.upload(storage, {1, 1, 1, 1, 1, 1});
    bindings.edit_texture(texture_target(*storage), copy.name());
    gl.GenerateMipmap(texture_target(*storage));
    check_gl_errors("generating mipmaps");
    copy.current_ = storage->defined_levels;
    for (int face = 0; face < storage->faces; ++face) {
        copy.drawn_[face] |= copy.current_[face] & ~1U;
    }
}

bool TextureCopy::is_ahead_of(const TextureStorage& storage) {
    const auto* const copy = static_cast<const TextureCopy*>(storage.backend_data.get());
    return copy != nullptr && copy->drawn_ != LevelBits{};
}

void TextureCopy::download(const Storage& storage) {
    auto& copy = *static_cast<TextureCopy*>(storage->backend_data.get());
    for_each_surface(storage, copy.drawn_, [&](const SurfaceView& surface) { copy.read(surface); });
    copy.drawn_ = {};
}

void TextureCopy::attach(const SurfaceView& surface, int number) const {
    GLenum point = surface.info().is_depth() ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + number;
    if (surface.storage->format == Format::depth24_stencil8) point = GL_DEPTH_STENCIL_ATTACHMENT;
    if (surface.storage->samples > 1) {
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name());
    } else {
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, point, face_target(*surface.storage, surface.face),
                                name(), surface.level);
    }
}

void TextureCopy::allocate(const TextureStorage& storage, int levels) {
    if (levels <= allocated_levels_) return;
    check_size_limit(storage);
    const GlFormat& format = gl_format(storage.format);
    if (storage.samples > 1) {
        gl.BindRenderbuffer(GL_RENDERBUFFER, name());
        gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, storage.samples, format.internal,
                                          storage.width, storage.height);
    } else {
        bindings_->edit_texture(texture_target(storage), name());
        // Sampler objects override this, but drivers take it as a hint of the levels to come.
        gl.TexParameteri(texture_target(storage), GL_TEXTURE_MIN_FILTER,
                         levels == 1 ? GL_NEAREST : GL_NEAREST_MIPMAP_NEAREST);
        for (int level = allocated_levels_; level < levels; ++level) {
            for (int face = 0; face < storage.faces; ++face) {
                gl.TexImage2D(face_target(storage, face), level,
                              static_cast<GLint>(format.internal), storage.width_at(level),
                              storage.height_at(level), 0, format.layout, format.type, nullptr);
            }
        }
    }
    check_gl_errors("making room for a texture or a framebuffer");
    allocated_levels_ = levels;
}

void TextureCopy::upload(const Storage& storage, const LevelBits& wanted) {
    // Every change to the storage follows a download, so nothing drawn is lost here.
    if (std::exchange(version_, storage->version) != storage->version) current_ = {};
    floats_ = nullptr;
    LevelBits missing{};
    for (int face = 0; face < cube_faces; ++face) missing[face] = wanted[face] & ~current_[face];
    for_each_surface(storage, missing, [&](const SurfaceView& surface) { fill(surface); });
    check_gl_errors("uploading a texture");
    for (int face = 0; face < cube_faces; ++face) current_[face] |= missing[face];
}

void TextureCopy::fill(const SurfaceView& surface) {
    TextureStorage& storage = *surface.storage;
    const bool is_drawable = storage.info.is_depth() || storage.info.drawn != ColorMask::none;
    if (storage.version == 0 && is_drawable) {
        const auto framebuffer = bind_alone(surface);
        bindings_->fixed.clear({});
        return;
    }
    storage.allocate();
    const GlFormat& format = gl_format(storage.format);
    bindings_->edit_texture(texture_target(storage), name());
    gl.TexSubImage2D(face_target(storage, surface.face), surface.level, 0, 0, surface.width(),
                     surface.height(), format.layout, format.type, packed_texels(surface).data());
}

void TextureCopy::read(const SurfaceView& surface) {
    const TextureStorage& storage = *surface.storage;
    if (storage.samples == 1) {
        const auto framebuffer = bind_alone(surface);
        return read_texels_into(surface);
    }
    // Only depth is read without having been resolved. A blit picks one of its samples.
    const SurfaceView single{std::make_shared<TextureStorage>(storage.device, storage.format,
                                                              storage.width, storage.height)};
    const TextureCopy& single_copy = of(single.storage, *bindings_);
    const auto source = bind_alone(surface);
    const auto destination = single_copy.bind_alone(single);
    bindings_->bind_source(source->name());
    bindings_->fixed.blit(storage.width, storage.height,
                          GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    bindings_->bind_source(destination->name());
    read_texels_into(surface);
}

std::unique_ptr<Object> TextureCopy::bind_alone(const SurfaceView& surface) const {
    auto framebuffer =
        std::make_unique<Object>(bindings_->trash, gl.GenFramebuffers, gl.DeleteFramebuffers);
    bindings_->bind_framebuffer(framebuffer->name());
    attach(surface);
    check_framebuffer();
    return framebuffer;
}

}  // namespace rastrum::detail::opengl
