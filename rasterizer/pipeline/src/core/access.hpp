#pragma once

#include <memory>
#include <utility>

#include "core/texture_storage.hpp"
#include "rastrum/detail/access.hpp"
#include "rastrum/device.hpp"
#include "rastrum/sampler.hpp"

namespace rastrum::detail {

struct Access {
    /// Of a Device, Framebuffer, Surface or buffer.
    template <class Handle> static auto& renderer(Handle& handle) { return handle.renderer_; }
    /// Of a Surface, sampler or buffer.
    template <class Handle> static auto& storage(Handle& handle) { return handle.storage_; }
    /// Of a Framebuffer.
    template <class Handle> static auto& target(Handle& handle) { return handle.target_; }
    /// Of a Texture or CubeTexture.
    template <class Handle> static auto& base(Handle& handle) { return handle.base_; }

    static const std::shared_ptr<const VertexArray>& array(const UntypedLayout& layout) {
        return layout.array_;
    }

    /// A draw whose shaders and vertex array were put together at run time.
    static void submit(const Framebuffer& frame, const Program& program,
                       std::shared_ptr<const VertexArray> vertices, const IndexBuffer* indices,
                       const DrawState& state) {
        frame.submit(program, std::move(vertices), indices, state);
    }

    static SurfaceView view(const Surface& surface) {
        return {surface.storage_, surface.level_, surface.face_};
    }
    static Surface surface(std::shared_ptr<Renderer> renderer, SurfaceView view) {
        Surface surface;
        surface.renderer_ = std::move(renderer);
        surface.storage_ = std::move(view.storage);
        surface.level_ = view.level;
        surface.face_ = view.face;
        return surface;
    }
};

inline bool is_same_sampler(const Sampler& a, const Sampler& b) {
    return Access::storage(a) == Access::storage(b) && a.state() == b.state();
}

}  // namespace rastrum::detail
