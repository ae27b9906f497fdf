#include "kit/pictures.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class SubImage : public Demo {
public:
    using Demo::Demo;

    void tick() override {
        const float pitch = 0.2f + 0.09f * sin(7 * time()) + 0.03f * sin(19 * time());
        const auto overtones = [&](glm::vec2 uv) {
            const float near_overtone = 0.5f + 0.5f * cos(6.2831853f * uv.y / pitch);
            const float loudness = near_overtone * near_overtone * (1 - 0.7f * uv.y);
            return glm::vec4{mix(glm::vec3{night}, rainbow(0.7f + 0.5f * loudness), loudness), 1};
        };
        chart_.upload(kit::painted_picture({1, rows}, overtones),
                      {.region = Rect{(ticks() - 1) % columns, 0, 1, rows}});
    }

    void draw() override {
        // Sliding the picture to keep the newest column on the right takes two copies of it.
        const float slide = 2 * static_cast<float>(ticks() % columns) / columns;
        frame.clear();
        for (const float x : {-slide, 2 - slide}) {
            frame.draw(PassUv{translation({x, 0, 0})},
                       TextureColor{{chart_, SamplerState::linear_clamped}}, quad.vertices,
                       quad.indices);
        }
    }

private:
    static constexpr int columns = 120;
    static constexpr int rows = 180;

    Texture chart_ = device.texture(columns, rows, Format::rgb8);
};

const kit::Registration sub_image{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/sub-image",
        .title = "Sub-image updates",
        .summary = "A scrolling chart uploads one new column a tick, and leaves the rest of its "
                   "texture alone.",
        .chapter = 2,
        .order = 6,
        .time = 2.5,
        .tick_seconds = 1. / 60,
        .create = kit::create<SubImage>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
