#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>

#include "core/draw.hpp"
#include "rastrum/device.hpp"
#include "rastrum/profile.hpp"

namespace rastrum::detail {

/// Takes a device's clears and draws in place of its back end, while a debugging call runs.
class Interceptor {
public:
    virtual void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) = 0;
    virtual void draw(const Draw& draw) = 0;

protected:
    ~Interceptor() = default;
};

/// A back end. The public handles check every argument before it gets here.
class Renderer {
public:
    Renderer() = default;
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;
    virtual ~Renderer() = default;

    [[nodiscard]] virtual Backend backend() const = 0;
    [[nodiscard]] virtual std::string description() const = 0;

    /// Depth is clamped and stencil masked; the masks of buffers that the target lacks are off.
    virtual void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) = 0;
    virtual void draw(Draw draw) = 0;

    /// Completes every clear and draw, and resolves multisampled colors.
    virtual void finish() = 0;

    /// These come before a change that earlier draws must not see: to a buffer's bytes, to the
    /// texels of one surface, and to which levels a texture has.
    virtual void prepare_update(const BufferStorage& /*buffer*/, ByteRange /*changed*/) {}
    virtual void prepare_upload(const SurfaceView& surface, const Rect& /*changed*/) {
        download(*surface.storage);
    }
    virtual void prepare_new_levels(const TextureStorage& /*texture*/) { finish(); }

    /// Brings a texture's words up to date, before they are read.
    virtual void download(TextureStorage& texture) {
        finish();
        texture.allocate();
    }

    /// The levels are already marked as defined.
    virtual void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) = 0;

    virtual void start_profile() {}
    virtual Profile stop_profile() { return {}; }

    [[nodiscard]] SurfaceView new_surface(Format format, int width, int height, int faces,
                                          int samples) {
        auto storage = std::make_shared<TextureStorage>(id_, format, width, height, faces, samples);
        allocated_bytes += storage->byte_size();
        return {std::move(storage)};
    }

    /// Tells this device's resources from another's.
    [[nodiscard]] std::uint64_t id() const { return id_; }

    Interceptor* interceptor = nullptr;
    std::uint64_t draw_count = 0;
    /// Of all the buffers and textures made so far. Draws that wait may be all that keeps them.
    std::uint64_t allocated_bytes = 0;

private:
    static inline std::atomic<std::uint64_t> next_id_{1};
    std::uint64_t id_ = next_id_++;
};

std::shared_ptr<Renderer> make_reference_renderer();
std::shared_ptr<Renderer> make_tiled_renderer(int threads);
/// Throws an Error that says why, where there is no OpenGL.
std::shared_ptr<Renderer> make_opengl_renderer();

}  // namespace rastrum::detail
