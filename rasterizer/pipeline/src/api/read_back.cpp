#include "api/checks.hpp"
#include "api/frames.hpp"
#include "core/access.hpp"
#include "rastrum/framebuffer.hpp"
#include "simd/float_mode.hpp"
#include "stages/scissor.hpp"

namespace rastrum {

using namespace detail;

namespace {

/// `convert` of each texel, from the bottom row up.
template <class Convert>
auto each_texel(Renderer& renderer, const SurfaceView& surface, const Convert& convert) {
    renderer.download(*surface.storage);
    const PipelineFloatMode mode;
    std::vector<decltype(convert(TexelWords<std::int32_t>{}))> values;
    values.reserve(static_cast<std::size_t>(surface.width()) * surface.height());
    for (int y = 0; y < surface.height(); ++y) {
        for (int x = 0; x < surface.width(); ++x) values.push_back(convert(surface.load(x, y)));
    }
    return values;
}

}  // namespace

Image Surface::read() const {
    // First, since its error says what there was no memory for.
    checked(storage_, "texture").allocate();
    Image picture(width(), height());
    read_texels(std::as_writable_bytes(picture.pixels()), {.flip_y = true});
    return picture;
}

std::vector<glm::vec4> Surface::read_floats() const {
    const Encoding encoding = checked(storage_, "texture").info.encoding;
    return each_texel(*renderer_, Access::view(*this), [&](const TexelWords<std::int32_t>& texel) {
        return decode<float>(encoding, texel);
    });
}

Image Framebuffer::read(int attachment) const {
    note_reading(*this);
    return Access::surface(renderer_, color_attachment(checked(target_, "framebuffer"), attachment))
        .read();
}

std::vector<glm::vec4> Framebuffer::read_floats(int attachment) const {
    note_reading(*this);
    return Access::surface(renderer_, color_attachment(checked(target_, "framebuffer"), attachment))
        .read_floats();
}

void Framebuffer::read_pixels(const Rect& region, std::span<Rgba8> pixels, int attachment) const {
    note_reading(*this);
    const SurfaceView& surface = color_attachment(checked(target_, "framebuffer"), attachment);
    check_rect("region", region);
    const std::size_t row_size = region.width;
    if (pixels.size() < row_size * region.height) {
        fail("region is ", region.width, "x", region.height, ", but there is room for only ",
             pixels.size(), " pixels");
    }
    const Box inside = pixels_of(*target_, region);
    if (inside.empty()) return renderer_->finish();
    const std::size_t start = (inside.bottom - region.y) * row_size + (inside.left - region.x);
    Access::surface(renderer_, surface)
        .read_texels(std::as_writable_bytes(pixels.subspan(start)),
                     {.row_stride = row_size * sizeof(Rgba8)},
                     Rect{inside.left, inside.bottom, inside.right - inside.left + 1,
                          inside.top - inside.bottom + 1});
}

Rgba8 Framebuffer::read_pixel(int x, int y, int attachment) const {
    if (x < 0 || y < 0 || x >= width() || y >= height()) {
        fail("pixel ", x, ",", y, " is outside the ", width(), "x", height(), " framebuffer");
    }
    Rgba8 pixel;
    read_pixels({x, y, 1, 1}, {&pixel, 1}, attachment);
    return pixel;
}

std::vector<float> Framebuffer::read_depth() const {
    note_reading(*this);
    const SurfaceView& surface = depth_attachment(checked(target_, "framebuffer"));
    return each_texel(*renderer_, surface, [&](const TexelWords<std::int32_t>& texel) {
        return decode_depth(surface.info().encoding, texel[0]);
    });
}

std::vector<std::uint8_t> Framebuffer::read_stencil() const {
    note_reading(*this);
    if (!checked(target_, "framebuffer").has_stencil()) {
        fail("the framebuffer has no stencil attachment");
    }
    return each_texel(*renderer_, target_->depth, [](const TexelWords<std::int32_t>& texel) {
        return static_cast<std::uint8_t>(stencil_of(texel[0]));
    });
}

}  // namespace rastrum
