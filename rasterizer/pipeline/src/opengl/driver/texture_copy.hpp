#pragma once

#include <array>
#include <cstdint>

#include "core/texture_storage.hpp"
#include "opengl/driver/bindings.hpp"

namespace rastrum::detail::opengl {

/// OpenGL's copy of a TextureStorage: a texture or, if multisampled, a renderbuffer. Texels cross
/// only when one side needs what the other has changed.
class TextureCopy : public Object {
public:
    using Storage = std::shared_ptr<TextureStorage>;

    TextureCopy(Bindings* bindings, bool multisampled);

    /// The copy, with every defined level up to date. May change the bindings.
    static TextureCopy& of(const Storage& storage, Bindings& bindings);
    /// A copy of a depth texture as r32f, since OpenGL ES 3 filters depth only after a comparison.
    static TextureCopy& as_floats(const Storage& depth, Bindings& bindings);
    /// Brings the storage up to date with what has been drawn.
    static void download(const Storage& storage);
    static void generate_mipmaps(const Storage& storage, Bindings& bindings);

    [[nodiscard]] static bool is_ahead_of(const TextureStorage& storage);

    /// To the bound framebuffer, as color `number` or as depth and stencil.
    void attach(const SurfaceView& surface, int number = 0) const;
    void mark_drawn(const SurfaceView& surface) {
        drawn_[surface.face] |= 1U << surface.level;
        floats_ = nullptr;
    }

private:
    using LevelBits = std::array<std::uint32_t, cube_faces>;

    void allocate(const TextureStorage& storage, int levels);
    void upload(const Storage& storage, const LevelBits& wanted);
    void fill(const SurfaceView& surface);
    void read(const SurfaceView& surface);
    /// Binds a framebuffer of this surface alone, for as long as the result lives.
    [[nodiscard]] std::unique_ptr<Object> bind_alone(const SurfaceView& surface) const;

    Bindings* bindings_;  ///< the device's, which is alive whenever the copy is used
    int allocated_levels_ = 0;
    std::uint64_t version_ = 0;
    LevelBits current_{};  ///< the levels that are at least as new as the storage's
    LevelBits drawn_{};    ///< those that are newer
    Storage floats_;       ///< behind `as_floats`, until the depth changes
};

[[nodiscard]] inline GLenum texture_target(const TextureStorage& storage) {
    return storage.faces == 1 ? GL_TEXTURE_2D : GL_TEXTURE_CUBE_MAP;
}

}  // namespace rastrum::detail::opengl
