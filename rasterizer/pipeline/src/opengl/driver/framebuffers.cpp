#include "opengl/driver/framebuffers.hpp"

#include <algorithm>

#include "opengl/driver/context.hpp"
#include "opengl/driver/texture_copy.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::detail::opengl {
namespace {

struct FramebufferObject : Object {
    FramebufferObject(Bindings* bindings, const std::vector<SurfaceView>& colors,
                      const SurfaceView& depth)
        : Object(bindings->trash, gl.GenFramebuffers, gl.DeleteFramebuffers) {
        const auto attach = [&](const SurfaceView& surface, int number) {
            const TextureCopy& copy = TextureCopy::of(surface.storage, *bindings);
            bindings->bind_framebuffer(name());
            copy.attach(surface, number);
        };
        for (int k = 0; k < std::ssize(colors); ++k) attach(colors[k], k);
        if (depth) attach(depth, 0);
        check_framebuffer();
    }

    Setting<std::size_t> written_colors;
    std::unique_ptr<FramebufferObject> resolved;
};

void set_draw_buffers(std::size_t count) {
    constexpr std::array<GLenum, limits::color_attachments> buffers{
        GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3};
    gl.DrawBuffers(static_cast<GLsizei>(count), buffers.data());
}

}  // namespace

void Framebuffers::bind_for_drawing(const std::shared_ptr<RenderTarget>& target,
                                    std::size_t colors) {
    for (const SurfaceView& color : target->colors) {
        TextureCopy::of(color.storage, bindings_).mark_drawn(color);
    }
    if (target->depth) TextureCopy::of(target->depth.storage, bindings_).mark_drawn(target->depth);

    auto& object = copy_of<FramebufferObject>(*target, &bindings_, target->colors, target->depth);
    bindings_.bind_framebuffer(object.name());
    object.written_colors.set(set_draw_buffers, std::min(colors, target->colors.size()));

    if (!target->resolved.empty() &&
        std::find(unresolved_.begin(), unresolved_.end(), target) == unresolved_.end()) {
        unresolved_.push_back(target);
    }
}

void Framebuffers::resolve(const TextureStorage* picture) {
    const auto is_wanted = [&](const std::shared_ptr<RenderTarget>& target) {
        return picture == nullptr || target->resolved[0].storage.get() == picture;
    };
    for (const std::shared_ptr<RenderTarget>& target : unresolved_) {
        if (is_wanted(target)) resolve_target(*target);
    }
    std::erase_if(unresolved_, is_wanted);
}

void Framebuffers::resolve_target(RenderTarget& target) {
    auto& object = *static_cast<FramebufferObject*>(target.backend_data.get());
    if (!object.resolved) {
        object.resolved =
            std::make_unique<FramebufferObject>(&bindings_, target.resolved, SurfaceView{});
    }
    TextureCopy::of(target.resolved[0].storage, bindings_).mark_drawn(target.resolved[0]);
    bindings_.bind_framebuffer(object.resolved->name());
    bindings_.bind_source(object.name());
    bindings_.fixed.blit(target.width, target.height, GL_COLOR_BUFFER_BIT);
}

}  // namespace rastrum::detail::opengl
