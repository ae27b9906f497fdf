#include "gl/framebuffer.hpp"

#include <algorithm>

#include "core/access.hpp"
#include "core/render_target.hpp"
#include "gl/window_system.hpp"

namespace rastrum::gles {
namespace {

using detail::Access;

Roles role_at(int point) {
    if (point == FramebufferObject::stencil) return stencil_role;
    return point == FramebufferObject::depth ? depth_role : color_role;
}

bool is_made_of(const Framebuffer& framebuffer, const Attachments& wanted) {
    const auto& target = Access::target(framebuffer);
    return target && target->depth == Access::view(wanted.depth) &&
           std::ranges::equal(target->colors, wanted.colors, {}, {}, Access::view);
}

}  // namespace

const GlImage* Attachment::image() const {
    return texture ? &texture->image(place) : renderbuffer ? &renderbuffer->image : nullptr;
}

void FramebufferObject::detach(const Object& object) {
    for (Attachment& attachment : attachments) {
        if (attachment.texture.get() == &object || attachment.renderbuffer.get() == &object) {
            attachment = {};
        }
    }
}

FramebufferStatus FramebufferObject::status_of_images() const {
    for (int point = 0; point < std::ssize(attachments); ++point) {
        const GlImage* const image = attachments[point].image();
        if (image == nullptr) continue;
        const std::string_view point_name = attachment_points[point].name;
        if (!image->surface) {
            return {GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
                    sentence({"the image at ", point_name, " is empty"})};
        }
        const ImageFormat& format = *image->format;
        if ((format.roles & role_at(point)) == 0) {
            return {GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
                    sentence({"the image at ", point_name, " is ", format.format.name,
                              format.type.name.empty() ? "" : " of ", format.type.name,
                              ", which cannot be drawn into there"})};
        }
    }
    return {};
}

FramebufferStatus FramebufferObject::status() const {
    if (FramebufferStatus own = status_of_images(); !own.reason.empty()) return own;

    const GlImage* first = nullptr;
    for (const Attachment& attachment : attachments) {
        const GlImage* const image = attachment.image();
        if (first == nullptr) first = image;
        if (image != nullptr && (image->width != first->width || image->height != first->height)) {
            return {GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS,
                    sentence({"its images are ", first->width, "x", first->height, " and ",
                              image->width, "x", image->height, "; they must be of one size"})};
        }
    }
    if (first == nullptr) {
        return {GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, "nothing is attached to it"};
    }
    for (int point = 1; point < depth; ++point) {
        const GlImage* const image = attachments[point].image();
        if (image != nullptr && std::ranges::count(attachments, image, &Attachment::image) > 1) {
            return {GL_FRAMEBUFFER_UNSUPPORTED, "one image is attached twice"};
        }
    }
    const auto is_plain_renderbuffer = [&](int point) {
        return attachments[point].renderbuffer &&
               attachments[point].image()->format->roles == role_at(point);
    };
    if (has_depth_and_stencil_apart() &&
        !(is_plain_renderbuffer(depth) && is_plain_renderbuffer(stencil))) {
        return {GL_FRAMEBUFFER_UNSUPPORTED,
                "depth and stencil must be one image, or two renderbuffers that each hold one"};
    }
    return {};
}

bool FramebufferObject::has_depth_and_stencil_apart() const {
    const GlImage* const depths = attachments[depth].image();
    const GlImage* const stencils = attachments[stencil].image();
    return depths != nullptr && stencils != nullptr &&
           Access::view(depths->surface) != Access::view(stencils->surface);
}

/// Both renderbuffers move into one new surface, and stay there until either gets another partner.
void FramebufferObject::join_depth_and_stencil() {
    GlImage& depths = attachments[depth].renderbuffer->image;
    GlImage& stencils = attachments[stencil].renderbuffer->image;
    std::vector<std::byte> texels = exact_texels(depths.surface);
    const std::vector<std::byte> with_stencil = exact_texels(stencils.surface);
    for (std::size_t low = 0; low < texels.size(); low += sizeof(std::uint32_t)) {
        texels[low] = with_stencil[low];
    }
    const Surface both = device().texture(depths.width, depths.height, Format::depth24_stencil8);
    both.write_texels(texels, exact_layout(both.format()));
    depths.surface = stencils.surface = both;
}

Surface FramebufferObject::surface_at(int point) const {
    const GlImage* const image = attachments[point].image();
    return image != nullptr ? image->surface : Surface{};
}

/// Takes the colors that go nowhere, since the pipeline's attachments have no gaps.
Surface FramebufferObject::stand_in(int point) {
    const GlImage& any = *std::ranges::find_if(attachments, &Attachment::image)->image();
    Surface& surface = stand_ins_[point];
    if (!surface || surface.width() != any.width || surface.height() != any.height) {
        surface = device().texture(any.width, any.height);
    }
    return surface;
}

FramebufferObject::Seen FramebufferObject::seen_at(int point) const {
    const GlImage* const image = attachments[point].image();
    if (image == nullptr) return {};
    return {image,        image->format, Access::storage(image->surface).get(),
            image->width, image->height, point < depth && draws_to[point]};
}

const Target* FramebufferObject::unchanged_target() const {
    for (int point = 0; point < std::ssize(seen_); ++point) {
        if (seen_at(point) != seen_[point]) return nullptr;
    }
    return target_.framebuffer ? &target_ : nullptr;
}

const Target& FramebufferObject::make_target() {
    if (has_depth_and_stencil_apart()) join_depth_and_stencil();
    const bool has_depth = attachments[depth].image() != nullptr;
    const bool has_stencil = attachments[stencil].image() != nullptr;

    Attachments wanted{.depth = surface_at(has_depth ? depth : stencil)};
    for (int point = 0; point < depth; ++point) {
        if (!draws_to[point] || attachments[point].image() == nullptr) continue;
        while (std::ssize(wanted.colors) < point) {
            wanted.colors.push_back(stand_in(static_cast<int>(wanted.colors.size())));
        }
        wanted.colors.push_back(surface_at(point));
    }
    const bool has_color = !wanted.colors.empty();
    if (!has_color && !wanted.depth) wanted.colors.push_back(stand_in(0));

    const bool is_same = is_made_of(target_.framebuffer, wanted);
    target_ = {is_same ? target_.framebuffer : device().framebuffer(wanted), has_color, has_depth,
               has_stencil};
    for (int point = 0; point < std::ssize(seen_); ++point) seen_[point] = seen_at(point);
    return target_;
}

}  // namespace rastrum::gles
