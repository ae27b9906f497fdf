#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Expose {
    Sampler2D light;
    float exposure;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        return {1.f - exp(-exposure * vec3<T>(texture2D(light, in.uv))), 1.f};
    }
};

class FloatTarget : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        frame.clear();
        for (int index = 0; index < 2; ++index) {
            const Framebuffer& target = targets_.at(index);
            target.clear();
            for (int lamp = 0; lamp < 7; ++lamp) {
                const float turn = static_cast<float>(lamp) / 7;
                const glm::mat4 place = scaling({1, 2 / 3.f, 1}) *
                                        rotation_z(360 * turn + turned(15)) *
                                        translation({0.4f, 0, 0}) * scaling(0.62f);
                target.draw(PassUv{place}, TextureColor{disk_, {rainbow(turn) * rainbow(turn), 1}},
                            quad.vertices, quad.indices, {.blend = Blend::additive});
            }
            cover(frame,
                  Expose{{target.color_texture(), SamplerState::nearest_clamped},
                         options.number("exposure")},
                  {.viewport = pane(index, 2)});
        }
        caption({"rgba8", "rgba32f"});
    }

private:
    Sampler2D disk_{kit::asset_texture(device, "circle.png"), SamplerState::linear_clamped};
    std::array<Framebuffer, 2> targets_{
        device.framebuffer(240, 360, {Format::rgba8, Format::none}),
        device.framebuffer(240, 360, {Format::rgba32f, Format::none})};
};

const kit::Registration float_target{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/float-target",
        .title = "Float target",
        .summary = "Light that adds up past 1 is lost in 8 bits, but a float target keeps it for a "
                   "later exposure.",
        .chapter = 3,
        .order = 1,
        .options = {kit::Option::number("exposure", 0.8, 0, 4, "How much of the light is shown")},
        .create = kit::create<FloatTarget>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
