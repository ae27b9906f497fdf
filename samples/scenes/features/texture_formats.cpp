#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class TextureFormats : public Demo {
public:
    explicit TextureFormats(kit::Canvas& canvas) : Demo(canvas) {
        Image picture = kit::texture_image("glass.png");
        const Image disk = kit::texture_image("circle.png");
        for (std::size_t index = 0; index < picture.pixels().size(); ++index) {
            picture.pixels()[index].a = disk.pixels()[index].r;
        }
        for (const Format format : {Format::rgba8, Format::rgb8, Format::r8, Format::luminance8,
                                    Format::luminance8_alpha8, Format::alpha8}) {
            textures_.push_back(device.texture(picture, {.format = format, .flip_y = true}));
        }
    }

    void draw() override {
        frame.clear({.color = {0.45f, 0.55f, 0.68f, 1}});
        for (int index = 0; index < 6; ++index) {
            const glm::vec2 center{(index % 3 - 1) / 1.5, index < 3 ? 0.6 : -0.4};
            frame.draw(PassUv{translation({center, 0}) * scaling({4 / 15.f, 16 / 45.f, 1})},
                       TextureColor{{textures_[index], SamplerState::linear_clamped}},
                       quad.vertices, quad.indices,
                       {.blend = Blend::alpha, .color_mask = {.alpha = false}});
        }
        caption({"rgba8", "rgb8", "r8"}, 0.5f);
        caption({"luminance8", "with alpha", "alpha8"});
    }

private:
    std::vector<Texture> textures_;
};

const kit::Registration texture_formats{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/texture-formats",
        .title = "Texture formats",
        .summary =
            "One picture in six formats: what each keeps, and how a lookup fills in the rest.",
        .chapter = 2,
        .order = 2,
        .create = kit::create<TextureFormats>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
