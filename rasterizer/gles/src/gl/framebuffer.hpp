#pragma once

#include <array>
#include <rastrum/framebuffer.hpp>

#include "gl/texture.hpp"

namespace rastrum::gles {

struct RenderbufferObject : Object {
    GlImage image;
};

/// A texture's image, a renderbuffer, or nothing.
struct Attachment {
    std::shared_ptr<TextureObject> texture{};
    ImagePlace place{};
    std::shared_ptr<RenderbufferObject> renderbuffer{};

    [[nodiscard]] const GlImage* image() const;
};

/// What a draw or a clear goes to. The pipeline keeps depth and stencil in one surface, of which
/// only one may be attached.
struct Target {
    Framebuffer framebuffer;
    bool has_color = false;
    bool has_depth = false;
    bool has_stencil = false;
};

struct FramebufferStatus {
    GLenum code = GL_FRAMEBUFFER_COMPLETE;
    std::string reason{};
};

class FramebufferObject : public Object {
public:
    static constexpr int depth = limits::color_attachments;
    static constexpr int stencil = depth + 1;

    std::array<Attachment, std::size(attachment_points)> attachments;
    std::array<bool, limits::color_attachments> draws_to{true};

    void detach(const Object& object);

    [[nodiscard]] FramebufferStatus status() const;
    /// It must be complete.
    const Target& make_target();
    /// What that last gave, if nothing has changed since; else null.
    [[nodiscard]] const Target* unchanged_target() const;

private:
    /// All that the status and the target depend on, at one attachment point.
    struct Seen {
        const GlImage* image = nullptr;
        const ImageFormat* format = nullptr;
        const detail::TextureStorage* storage = nullptr;
        int width = 0;
        int height = 0;
        bool is_drawn_to = false;
        friend bool operator==(const Seen&, const Seen&) = default;
    };

    [[nodiscard]] Seen seen_at(int point) const;
    [[nodiscard]] FramebufferStatus status_of_images() const;
    [[nodiscard]] bool has_depth_and_stencil_apart() const;
    void join_depth_and_stencil();
    [[nodiscard]] Surface surface_at(int point) const;
    [[nodiscard]] Surface stand_in(int point);

    Target target_;  ///< kept, since the back end finishes its draws when its framebuffer changes
    std::array<Seen, std::size(attachment_points)> seen_;
    std::array<Surface, limits::color_attachments> stand_ins_;
};

}  // namespace rastrum::gles
