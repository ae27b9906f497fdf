#include <memory>
#include <string>

#include "core/renderer.hpp"
#include "reference/pipeline.hpp"
#include "sampling/mipmaps.hpp"
#include "simd/float_mode.hpp"
#include "stages/clearing.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail {
namespace {

void clear_surface(const SurfaceView& surface, const Box& pixels, const Clear& clear) {
    const ClearValue value = clear_value(clear, surface.info());
    for (int sample = 0; sample < surface.storage->samples; ++sample) {
        for (int y = pixels.bottom; y <= pixels.top; ++y) {
            for (int x = pixels.left; x <= pixels.right; ++x) {
                const TexelWords<std::int32_t> stored = surface.load(x, y, sample);
                surface.store(x, y, sample, write_masked(stored, value.writable, value.texel));
            }
        }
    }
}

/// Every clear and draw is complete when its call returns.
class ReferenceRenderer final : public Renderer {
public:
    [[nodiscard]] Backend backend() const override { return Backend::reference; }
    [[nodiscard]] std::string description() const override { return "scalar, 1 thread"; }

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        reference::clear(*target, clear);
    }
    void draw(Draw draw) override {
        reference::Runner runner;
        reference::draw(draw, runner);
    }
    void finish() override {}

    void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) override {
        download(*texture);
        build_mipmaps(texture);
    }
};

}  // namespace

void reference::clear(const RenderTarget& target, const Clear& clear) {
    const PipelineFloatMode mode;
    target.allocate();
    const Box pixels = pixels_of(target, clear.scissor);
    for (const SurfaceView& color : target.colors) clear_surface(color, pixels, clear);
    if (target.depth) clear_surface(target.depth, pixels, clear);
    for (int y = pixels.bottom; y <= pixels.top; ++y) {
        for (int x = pixels.left; x <= pixels.right; ++x) resolve_pixel(target, {x, y});
    }
}

std::shared_ptr<Renderer> make_reference_renderer() {
    return std::make_shared<ReferenceRenderer>();
}

}  // namespace rastrum::detail
