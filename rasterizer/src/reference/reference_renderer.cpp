#include <memory>
#include <string>

#include "core/renderer.hpp"
#include "glsl/float_mode.hpp"
#include "reference/pipeline.hpp"
#include "sampling/mipmaps.hpp"
#include "stages/clearing.hpp"
#include "stages/multisampling.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail {
namespace {

void clear_surface(const SurfaceView& surface, const Box& pixels, const Clear& clear) {
    const ClearValue value = clear_value(clear, surface.info());
    for (int sample = 0; sample < surface.storage->samples; ++sample) {
        for (int y = pixels.bottom; y <= pixels.top; ++y) {
            for (int x = pixels.left; x <= pixels.right; ++x) {
                const Texel<float> stored = surface.load(x, y, sample);
                surface.store(x, y, sample,
                              write_masked<float>(stored, value.writable, value.texel));
            }
        }
    }
}

void resolve_surface(const SurfaceView& multisampled, const SurfaceView& resolved) {
    for (int y = 0; y < resolved.height(); ++y) {
        for (int x = 0; x < resolved.width(); ++x) {
            std::array<Texel<float>, max_samples> samples{};
            for (int i = 0; i < max_samples; ++i) samples[i] = multisampled.load(x, y, i);
            resolved.store(x, y, 0, resolve<float>(resolved.info().encoding, samples));
        }
    }
}

class ReferenceRenderer final : public Renderer {
public:
    [[nodiscard]] Backend backend() const override { return Backend::reference; }
    [[nodiscard]] std::string description() const override { return "scalar, 1 thread"; }

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        switch_to(target);
        const PipelineFloatMode mode;
        const Box pixels = pixels_of(*target, clear.scissor);
        for (const SurfaceView& color : target->colors) clear_surface(color, pixels, clear);
        if (target->depth) clear_surface(target->depth, pixels, clear);
    }

    void draw(const Draw& draw) override {
        switch_to(draw.target);
        const PipelineFloatMode mode;
        reference::draw_primitives(draw);
    }

    void finish() override {
        if (!current_) return;
        const PipelineFloatMode mode;
        for (std::size_t i = 0; i < current_->resolved.size(); ++i) {
            resolve_surface(current_->colors[i], current_->resolved[i]);
        }
        current_.reset();
    }

    void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) override {
        download(*texture);
        build_mipmaps(texture);
    }

private:
    /// The new target's draws may look up the old one's colors, so those are resolved first.
    void switch_to(const std::shared_ptr<RenderTarget>& target) {
        if (target == current_) return;
        finish();
        target->allocate();
        current_ = target;
    }

    std::shared_ptr<RenderTarget> current_;
};

}  // namespace

std::shared_ptr<Renderer> make_reference_renderer() {
    return std::make_shared<ReferenceRenderer>();
}

}  // namespace rastrum::detail
