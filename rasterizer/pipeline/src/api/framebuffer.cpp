#include "rastrum/framebuffer.hpp"

#include "api/checks.hpp"
#include "api/draw_state.hpp"
#include "api/frames.hpp"
#include "core/access.hpp"

namespace rastrum {

using namespace detail;

namespace {

void check_buffers(const Draw& draw, const Renderer& renderer) {
    for (const Attribute& attribute : draw.vertices->attributes) {
        if (attribute.buffer) check_device("a vertex buffer", attribute.buffer->device, renderer);
    }
    if (draw.indices) check_device("the index buffer", draw.indices->device, renderer);
}

Texture texture_of(const std::shared_ptr<Renderer>& renderer, const SurfaceView& surface) {
    if (surface.storage->faces != 1) fail("the attachment is a cube face; use its CubeTexture");
    Texture texture;
    Access::base(texture) = Access::surface(renderer, {surface.storage});
    return texture;
}

}  // namespace

int Framebuffer::width() const { return checked(target_, "framebuffer").width; }
int Framebuffer::height() const { return checked(target_, "framebuffer").height; }
int Framebuffer::samples() const { return checked(target_, "framebuffer").samples; }
float Framebuffer::aspect() const { return to_float(width()) / to_float(height()); }

void Framebuffer::clear(const Clear& clear) const {
    const RenderTarget& target = checked(target_, "framebuffer");
    if (clear.scissor) check_rect("scissor", *clear.scissor);

    Clear settled = clear;
    settled.depth = clamped(clear.depth, 0, 1);
    settled.stencil = clear.stencil & 0xFF;
    if (!target.depth) settled.depth_mask = false;
    if (!target.has_stencil()) settled.stencil_mask = 0;
    if ((settled.stencil & settled.stencil_mask) != 0) target.depth.storage->uses_stencil = true;
    note_drawing(*this);
    if (renderer_->interceptor) return renderer_->interceptor->clear(target_, settled);
    renderer_->clear(target_, settled);
}

void Framebuffer::submit(const Program& program, ArrayPointer vertices, const IndexBuffer* indices,
                         const DrawState& state) const {
    checked(target_, "framebuffer");
    Draw draw{target_, program, std::move(vertices), nullptr, state};
    if (indices != nullptr) {
        draw.indices = Access::storage(*indices);
        checked(draw.indices, "index buffer");
    }

    check_buffers(draw, *renderer_);
    settle_range(draw);
    settle_state(draw);
    if (draw.state.stencil) target_->depth.storage->uses_stencil = true;
    // OpenGL knows which textures a program reads without running it on the CPU.
    if (renderer_->backend() != Backend::opengl) survey_shaders(draw);
    draw.number = renderer_->draw_count++;
    note_drawing(*this);
    if (renderer_->interceptor) return renderer_->interceptor->draw(draw);
    renderer_->draw(std::move(draw));
}

Texture Framebuffer::color_texture(int attachment) const {
    return texture_of(renderer_, color_attachment(checked(target_, "framebuffer"), attachment));
}

Texture Framebuffer::depth_texture() const {
    const RenderTarget& target = checked(target_, "framebuffer");
    if (target.samples > 1) fail("the depth of a multisampled framebuffer cannot be a texture");
    return texture_of(renderer_, depth_attachment(target));
}

}  // namespace rastrum
