#include <rastrum/shaders/srgb.hpp>

#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

/// An sRGB lookup gives linear light, which this frame needs encoded again.
struct Encoded {
    Sampler2D picture;
    bool is_srgb;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        const vec3<T> color(texture2D(picture, in.uv));
        return {is_srgb ? linear_to_srgb(color) : color, 1.f};
    }
};

class SrgbMixing : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        frame.clear();
        cover(frame, Encoded{as_bytes_, false}, {.viewport = pane(0, 2)});
        cover(frame, Encoded{as_light_, true}, {.viewport = pane(1, 2)});
        caption({"rgba8", "srgb8_alpha8"});
    }

private:
    [[nodiscard]] Sampler2D six_colors(Format format) const {
        const Texture colors = device.texture(2, 3, format);
        colors.upload(std::vector<std::uint8_t>{60,  60,  255, 255, 255, 255, 60,  255,  //
                                                255, 60,  60,  255, 60,  255, 60,  255,  //
                                                60,  255, 255, 255, 255, 60,  255, 255});
        return {colors, SamplerState::linear_clamped};
    }

    Sampler2D as_bytes_ = six_colors(Format::rgba8);
    Sampler2D as_light_ = six_colors(Format::srgb8_alpha8);
};

const kit::Registration srgb{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/srgb",
        .title = "sRGB",
        .summary = "Colors filtered as bytes turn dark between each other; an sRGB format mixes "
                   "them as light.",
        .chapter = 2,
        .order = 3,
        .create = kit::create<SrgbMixing>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
