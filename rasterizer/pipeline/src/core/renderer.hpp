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
    virtual void draw(const Draw& draw) = 0;

    /// Completes every clear and draw, and resolves multisampled colors.
    virtual void finish() = 0;

    /// Called before a buffer's bytes change.
    virtual void prepare_update(BufferStorage& /*buffer*/) { finish(); }

    /// Brings a texture's words up to date, before they are read or some of them are changed.
    virtual void download(TextureStorage& texture) {
        finish();
        texture.allocate();
    }

    /// The levels are already marked as defined.
    virtual void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) = 0;

    virtual void start_profile() {}
    virtual Profile stop_profile() { return {}; }

    /// Tells this device's resources from another's.
    [[nodiscard]] std::uint64_t id() const { return id_; }

    Interceptor* interceptor = nullptr;
    std::uint64_t draw_count = 0;

private:
    static inline std::atomic<std::uint64_t> next_id_{1};
    std::uint64_t id_ = next_id_++;
};

std::shared_ptr<Renderer> make_reference_renderer();
std::shared_ptr<Renderer> make_tiled_renderer(int threads);
/// Throws an Error that says why, where there is no OpenGL.
std::shared_ptr<Renderer> make_opengl_renderer();

}  // namespace rastrum::detail
