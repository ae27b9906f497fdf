#include <algorithm>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "rastrum/device.hpp"
#include "rastrum/limits.hpp"

// Making framebuffers. An incomplete one is refused here, so none ever exists.
namespace rastrum {

using namespace detail;

namespace {

constexpr std::string_view incomplete = "incomplete framebuffer: ";

void check_formats(std::span<const Format> colors, Format depth) {
    if (colors.empty() && depth == Format::none) fail(incomplete, "it has no attachment");
    for (const Format color : colors) {
        if (info_of(color).drawn == ColorMask::none) {
            fail(incomplete, "a color attachment is ", info_of(color).name,
                 ", which is not a color format that can be drawn into");
        }
    }
    if (depth != Format::none && !info_of(depth).is_depth()) {
        fail(incomplete, "the depth attachment is ", info_of(depth).name,
             ", which is not a depth format");
    }
}

void check_surfaces(std::span<const SurfaceView> surfaces, const Renderer& renderer) {
    for (const SurfaceView& surface : surfaces) {
        check_device("an attachment", surface.storage->device, renderer);
        if (surface.storage->is_resolve_target) {
            fail(incomplete,
                 "an attachment is the color of a multisampled framebuffer, which only that "
                 "framebuffer may write");
        }
        if (surface.width() != surfaces[0].width() || surface.height() != surfaces[0].height()) {
            fail(incomplete, "its attachments are ", surfaces[0].width(), "x", surfaces[0].height(),
                 " and ", surface.width(), "x", surface.height(), "; they must be of one size");
        }
        if (std::count(surfaces.begin(), surfaces.end(), surface) > 1) {
            fail(incomplete, "the same surface is attached twice");
        }
    }
}

Framebuffer handle_for(const std::shared_ptr<Renderer>& renderer, RenderTarget target) {
    Framebuffer framebuffer;
    Access::renderer(framebuffer) = renderer;
    Access::target(framebuffer) = std::make_shared<RenderTarget>(std::move(target));
    return framebuffer;
}

}  // namespace

Framebuffer Device::framebuffer(int width, int height, const FramebufferOptions& options) const {
    check_size("framebuffer", width, height, limits::image_size);
    if (options.samples != 1 && options.samples != 4) {
        fail("samples is ", options.samples, "; it must be 1 or 4");
    }
    const bool has_color = options.color != Format::none;
    check_formats({&options.color, has_color ? 1U : 0U}, options.depth);

    const auto surface = [&](Format format, int samples) {
        return checked(renderer_, "device").new_surface(format, width, height, 1, samples);
    };
    RenderTarget target;
    target.width = width;
    target.height = height;
    target.samples = options.samples;
    if (has_color) target.colors.push_back(surface(options.color, options.samples));
    if (has_color && options.samples > 1) {
        target.resolved.push_back(surface(options.color, 1));
        target.resolved[0].storage->is_resolve_target = true;
    }
    if (options.depth != Format::none) target.depth = surface(options.depth, options.samples);
    return handle_for(renderer_, std::move(target));
}

Framebuffer Device::framebuffer(const Attachments& attachments) const {
    if (attachments.colors.size() > limits::color_attachments) {
        fail("there are ", attachments.colors.size(), " color attachments; the limit is ",
             limits::color_attachments);
    }
    RenderTarget target;
    std::vector<Format> formats;
    for (const Surface& color : attachments.colors) {
        if (!color) {
            fail(incomplete, "color attachment ", formats.size(), " is an empty texture handle");
        }
        target.colors.push_back(Access::view(color));
        formats.push_back(color.format());
    }
    target.depth = Access::view(attachments.depth);
    check_formats(formats, target.depth ? attachments.depth.format() : Format::none);

    std::vector<SurfaceView> surfaces = target.colors;
    if (target.depth) surfaces.push_back(target.depth);
    check_surfaces(surfaces, checked(renderer_, "device"));

    for (const SurfaceView& surface : surfaces) {
        if (!surface.is_defined()) renderer_->prepare_new_levels(*surface.storage);
        surface.define();
    }
    target.width = surfaces[0].width();
    target.height = surfaces[0].height();
    return handle_for(renderer_, std::move(target));
}

}  // namespace rastrum
